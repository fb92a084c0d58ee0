import { formatCount, print, printJson } from '@wagewright/cli-common';
import { type ExchangeFile, FileError } from '@wagewright/files';
import { readExchangeFile } from '@wagewright/files/node';
import { checkExchanges } from '@wagewright/rule-compiler';
import type { Command } from 'commander';

interface Findings {
  rules: number;
  scripts: number;
  readonly problems: string[];
  readonly warnings: string[];
}

async function check(names: readonly string[]): Promise<Findings> {
  const findings: Findings = { rules: 0, scripts: 0, problems: [], warnings: [] };
  const files: ExchangeFile[] = [];
  for (const name of names) {
    try {
      files.push(await readExchangeFile(name));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      findings.problems.push(...error.message.split('\n'));
    }
  }
  const results = await checkExchanges(files.map(({ exchange }) => exchange));
  for (const [index, { source, warnings }] of files.entries()) {
    const result = results[index];
    if (!result) continue;
    findings.rules += result.ruleCount;
    findings.scripts += result.scriptCount;
    findings.problems.push(...result.problems.map((problem) => source.describe(problem)));
    findings.warnings.push(...warnings, ...result.warnings.map((warning) => source.describe(warning)));
  }
  return findings;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('compile the rules of exchange files, without a database, and list every problem')
    .argument('<file...>', 'JSON or YAML; name all files of one regulation together')
    .option('--json', 'print the findings as JSON')
    .action(async (names: string[], options: { json?: boolean }) => {
      const findings = await check(names);
      const { rules, scripts, problems, warnings } = findings;
      if (problems.length > 0) process.exitCode = 1;
      if (options.json) return printJson(findings);
      for (const warning of warnings) print(`Warning: ${warning}`);
      for (const problem of problems) print(problem);
      const found = `${formatCount(problems.length, 'problem')}, ${formatCount(warnings.length, 'warning')}`;
      print(`Checked ${formatCount(rules, 'rule')} and ${formatCount(scripts, 'script')}: ${found}`);
    });
}
