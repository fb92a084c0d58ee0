import { warningCatalogue } from '@wagewright/engine';

const INTRODUCTION = `<!-- Written by "npm run rule-api" from the catalogue in libs/core/engine/src/model/warnings.ts. -->

# Warning codes

A warning tells of something that did not stop a calculation, but may have changed pay. A [job](../jobs.md) lists its
warnings in \`warnings\`, each with a \`code\` and a \`message\`. For example, a job that runs a period a second time has the
code \`PeriodRunAgain\`. The warnings of a case change go to the tenant's log, and those of a report to its notices, both
without their code.

Programs should match on the code, which never changes. The message names the object, and its wording may change.
Letter case counts: most codes are written like \`retro-limited\`, and five like \`PeriodRunAgain\`.
`;

export function warningsPage(): string {
  const rows = Object.entries(warningCatalogue)
    .sort(([one], [other]) => one.localeCompare(other, 'en'))
    .map(([code, { cause, cure }]) => `| \`${code}\` | ${cause} | ${cure} |`);
  return [INTRODUCTION, '| Code | Cause | Cure |', '|---|---|---|', ...rows, ''].join('\n');
}
