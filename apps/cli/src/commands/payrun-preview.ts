import {
  formatCount,
  formatPay,
  type PayOptions,
  print,
  printJson,
  printOpenCorrections,
  printWarnings,
  reportFailedEmployees,
} from '@wagewright/cli-common';
import type { Client } from '@wagewright/client';
import { type Draft, groupMissingFacts, type Invocation, type PayrunCheck, payrunJobs } from '@wagewright/contracts';

type Findings = Omit<PayrunCheck, 'totalEmployeeCount' | 'nextSkip'>;

async function allPages<Page extends PayrunCheck>(read: (skip: number) => Promise<Page>): Promise<Page[]> {
  const pages: Page[] = [];
  for (let skip: number | null = 0; skip !== null; skip = pages.at(-1)?.nextSkip ?? null) pages.push(await read(skip));
  return pages;
}

function findingsOf(pages: readonly PayrunCheck[]): Findings {
  const failures = pages.flatMap((page) => page.failures);
  return {
    warnings: pages.flatMap((page) => page.warnings),
    failures,
    missingFacts: groupMissingFacts(failures),
    openCorrections: pages.flatMap((page) => page.openCorrections),
  };
}

function reportFindings({ openCorrections, warnings, failures }: Findings, { json }: PayOptions): void {
  if (!json) printOpenCorrections(openCorrections);
  printWarnings(warnings);
  reportFailedEmployees(failures);
}

export async function preview(
  client: Client,
  tenantId: number,
  body: Draft<Invocation>,
  options: PayOptions,
): Promise<void> {
  const pages = await allPages((skip) => client.call(payrunJobs.preview, { tenantId }, { query: { skip }, body }));
  const all = {
    resultSets: pages.flatMap((page) => page.resultSets),
    retroResultSets: pages.flatMap((page) => page.retroResultSets),
    ...findingsOf(pages),
  };
  if (options.json) {
    printJson(all);
  } else {
    print(`Preview; nothing is stored.\n\n${formatPay(all.resultSets, options)}`);
    for (const [period, sets] of Map.groupBy(all.retroResultSets, ({ periodName }) => periodName)) {
      print(`\nThe new amounts of ${period}, where they change:\n\n${formatPay(sets, options)}`);
    }
  }
  reportFindings(all, options);
}

export async function check(
  client: Client,
  tenantId: number,
  body: Draft<Invocation>,
  options: PayOptions,
): Promise<void> {
  const pages = await allPages((skip) => client.call(payrunJobs.check, { tenantId }, { query: { skip }, body }));
  const findings = findingsOf(pages);
  const employees = formatCount(pages[0]?.totalEmployeeCount ?? 0, 'employee');
  if (options.json) printJson(findings);
  else if (findings.failures.length === 0) print(`Checked ${employees}. Nothing is missing.`);
  else print(`Checked ${employees}, of whom ${findings.failures.length} cannot be paid. A job would fail.`);
  reportFindings(findings, options);
}
