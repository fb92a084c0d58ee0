// The sample companies of a record. The files are the release's own, from its checkout.
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { Platform } from '../../platform';

export const DEMO = 'Demo';
export const CLERK = 'sample-clerk';

interface NextPeriod {
  readonly tenant: string;
  readonly payrunName: string;
  readonly periodStart: string;
  readonly evaluationDate: string;
  /** A back-dated salary of sample-02, so that the job also corrects a period that the release paid. */
  readonly raise: { readonly value: string; readonly start: string; readonly created: string };
}

export const nextPeriods: readonly NextPeriod[] = [
  {
    tenant: DEMO,
    payrunName: 'Monthly',
    periodStart: '2026-03-01',
    evaluationDate: '2026-03-31',
    raise: { value: '4300', start: '2026-02-01', created: '2026-03-10' },
  },
  {
    tenant: 'Sample UK',
    payrunName: 'Monthly',
    periodStart: '2026-06-01',
    evaluationDate: '2026-06-30',
    raise: { value: '57000', start: '2026-05-01', created: '2026-06-10' },
  },
  {
    tenant: 'Sample US',
    payrunName: 'Biweekly',
    periodStart: '2026-01-19',
    evaluationDate: '2026-02-03',
    raise: { value: '4200', start: '2026-01-05', created: '2026-01-26' },
  },
];

/** The exchange file that enters the raise and runs the job. */
export function nextPeriodFile({ tenant, raise, ...job }: NextPeriod): string {
  const change = {
    userIdentifier: CLERK,
    divisionName: 'Office',
    employeeIdentifier: 'sample-02',
    case: { caseName: 'Salary', values: [{ caseFieldName: 'Salary', ...raise }] },
  };
  const invocation = {
    ...job,
    name: 'Next',
    userIdentifier: CLERK,
    reason: 'Next pay',
    completedJobStatus: 'Complete',
  };
  return JSON.stringify({
    tenants: [
      {
        identifier: tenant,
        updateMode: 'NoUpdate',
        payrolls: [{ name: 'Office', updateMode: 'NoUpdate', cases: [change] }],
        payrunJobInvocations: [invocation],
      },
    ],
  });
}

export async function importCompanies(platform: Platform, checkout: string): Promise<void> {
  await platform.run('import', 'examples/demo/payroll.pt.yaml');
  for (const country of ['regulations/uk', 'regulations/us']) {
    const years = (await readdir(path.join(checkout, country, 'years'))).map((file) => `${country}/years/${file}`);
    await platform.run('import', `${country}/regulation.yaml`, ...years, `${country}/example/company.pt.yaml`);
  }
}

/** Enters the demo's back-dated raise and calculates February as a draft, which corrects January in a retro job. */
export async function draftDemoRaise(platform: Platform): Promise<void> {
  await platform.run('import', 'examples/demo/raise.yaml');
  const february = ['--period', '2026-02', '--evaluation-date', '2026-02-28'];
  await platform.run('payrun', '--tenant', DEMO, ...february);
}

/** Each company's export with its jobs, under a new identifier so that it can be imported beside the original. */
export function exportCompanies(platform: Platform): Promise<{ tenant: string; file: string }[]> {
  return Array.fromAsync(nextPeriods, async ({ tenant }) => {
    const copy = `${tenant} copy`;
    return {
      tenant: copy,
      file: await platform.run('export', '--tenant', tenant, '--jobs', '--rename', copy, '--out', '-'),
    };
  });
}
