import { findJob, print, printJson, reportFailure } from '@wagewright/cli-common';
import { type Explanation, jobChecks } from '@wagewright/contracts';
import { type Command, Option } from 'commander';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

interface ExplainOptions extends TenantOptions {
  readonly job: string;
  readonly employee: string;
  readonly wageType?: string;
  readonly collector?: string;
}

function formatDetails({ rule, proration, entry }: Explanation): string[] {
  const details = rule
    ? rule.source
        .trimEnd()
        .split(/\r?\n/)
        .map((line) => `> ${line}`)
    : [];
  if (proration) details.push(`${proration.base} / ${proration.periodDays} days x ${proration.days} days`);
  if (entry) {
    const reason = entry.reason ? `: ${entry.reason}` : '';
    details.push(`entered by ${entry.userIdentifier} on ${entry.created.toDateString()}${reason}`);
  }
  return details;
}

function formatExplanation(node: Explanation): string[] {
  const { label, value, start, end, rule, children } = node;
  const dates = start && end ? ` (${start.toDateString()} to ${end.toDateString()})` : '';
  const layer = rule && rule.level !== null ? ` (level ${rule.level}, version ${rule.version})` : '';
  const lines = [`${label}${layer}${dates}${value === null ? '' : ` = ${value}`}`];
  lines.push(...formatDetails(node).map((detail) => `${children.length > 0 ? '│' : ' '}  ${detail}`));
  for (const [index, child] of children.entries()) {
    const [branch, trunk] = index === children.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    for (const [position, line] of formatExplanation(child).entries())
      lines.push((position === 0 ? branch : trunk) + line);
  }
  return lines;
}

export function addExplain(program: Command): void {
  tenantCommand(program, 'explain', 'show all that went into one amount of a stored job')
    .requiredOption('--job <job>', 'its id or name')
    .requiredOption('--employee <identifier>', 'whose amount')
    .addOption(new Option('--wage-type <number>', 'its number or name').conflicts('collector'))
    .option('--collector <name>', 'in place of a wage type')
    .action((options: ExplainOptions) => {
      const { employee, wageType, collector } = options;
      if (!wageType && !collector) throw new Error('Name the amount with --wage-type or --collector.');
      return withTenant(options, async (client, tenantId) => {
        const ids = { tenantId, payrunJobId: (await findJob(client, tenantId, options.job)).id };
        const figure = await client.call(jobChecks.explain, ids, {
          query: { employeeIdentifier: employee, wageType, collector },
        });
        if (options.json) printJson(figure);
        else
          print(
            `Employee ${figure.employeeIdentifier}, period ${figure.periodName}\n\n${formatExplanation(figure.explanation).join('\n')}`,
          );
        if (!figure.matchesStored) {
          reportFailure(
            `The stored amount is ${figure.storedValue ?? 'missing'}. "wagewright verify" tells which inputs are gone.`,
          );
        }
      });
    });
}
