import {
  allTypeScriptMembers,
  asTypeScript,
  membersOf,
  parameterList,
  payrollTypes,
  recordNames,
  type TypeScriptMember,
} from '@wagewright/rule-runtime';

const HEAD = `// What TypeScript rules and scripts can use. Written by "npm run rule-api" from the rule API's table.
// Every number is an exact decimal.

/** A moment in UTC. Compare two with <, > and ===. */
interface DateTime {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  /** Sunday is 0. */
  readonly weekday: number;
  /** Counts days, so that the difference of two is the days between them. */
  readonly dayNumber: number;
  startOfDay(): DateTime;
  endOfDay(): DateTime;
  addDays(days: number): DateTime;
  addMonths(months: number): DateTime;
  addYears(years: number): DateTime;
  /** Such as 2026-01-31. */
  toDateString(): string;
}
`;

/** The caller knows what a case field or a lookup holds, and most hold numbers. */
export function typeScriptSignature(member: TypeScriptMember): string {
  const { declaration } = member.result;
  if (member.member.kind === 'property') return `${member.name}: ${declaration}`;
  const parameters = parameterList(member);
  if (declaration === 'unknown') return `${member.name}<Value = number>(${parameters}): Value`;
  return `${member.name}(${parameters}): ${declaration}`;
}

function declareGlobal(member: TypeScriptMember): string {
  // Rounding gives null only for null.
  const signature = typeScriptSignature(member).replace(/^(round\w*\(.*\): number) \| null$/, '$1');
  return `/** ${member.member.doc} */\ndeclare ${member.member.kind === 'property' ? 'const' : 'function'} ${signature};`;
}

function declareTypes(): string[] {
  return payrollTypes().flatMap((type) => {
    if (type.kind === 'enum' && !type.modifiers.has('csharp')) {
      return `/** ${type.doc} */\ntype ${type.name} = '${[...type.enumValues.keys()].join("' | '")}';`;
    }
    if (!recordNames.includes(type.name)) return [];
    const properties = membersOf(type).flatMap((member) => (member.kind === 'property' && asTypeScript(member)) || []);
    const sign = type.name === 'ResultFilter' ? '?' : '';
    const lines = properties.map(
      ({ name, member, result }) => `  /** ${member.doc} */\n  ${name}${sign}: ${result.declaration};`,
    );
    return `/** ${type.doc} */\ninterface ${type.name} {\n${lines.join('\n')}\n}`;
  });
}

export function declarationFile(): string {
  const members = new Map(allTypeScriptMembers().map((member) => [typeScriptSignature(member), member]));
  const byName = Map.groupBy(members.values(), ({ name }) => name);
  return [HEAD, ...declareTypes(), '', ...[...byName.values()].flat().map(declareGlobal), ''].join('\n');
}
