import type { Case, CaseField, CaseRelation, Collector, Payrun, Report, WageType } from '@wagewright/contracts';
import type { FieldActions, RuleSource } from '@wagewright/engine';
import type { RuleFunction, RuleLanguage } from '@wagewright/values';

export interface RuleHolder {
  readonly language: RuleLanguage | null;
}

/** Where an object keeps the rule for one function: in `<prefix>Expression` and `<prefix>Actions`. */
export type RuleSlots<Prefix extends string> = Readonly<Record<Prefix, RuleFunction>>;

export type WithRules<Prefix extends string> = RuleHolder &
  Record<`${Prefix}Expression`, string | null> &
  Partial<Record<`${Prefix}Actions`, string[]>> & {
    /** The fields of a case. Their actions run before the case's own. */
    readonly fields?: readonly CaseField[];
  };

export const wageTypeSlots = { value: 'WageTypeValue', result: 'WageTypeResult' } as const;
export const collectorSlots = { start: 'CollectorStart', apply: 'CollectorApply', end: 'CollectorEnd' } as const;
export const caseSlots = { available: 'CaseAvailable', build: 'CaseBuild', validate: 'CaseValidate' } as const;
export const caseRelationSlots = { build: 'CaseRelationBuild', validate: 'CaseRelationValidate' } as const;
export const reportSlots = { build: 'ReportBuild', start: 'ReportStart', end: 'ReportEnd' } as const;
export const payrunSlots = {
  start: 'PayrunStart',
  employeeAvailable: 'PayrunEmployeeAvailable',
  employeeStart: 'PayrunEmployeeStart',
  wageTypeAvailable: 'PayrunWageTypeAvailable',
  employeeEnd: 'PayrunEmployeeEnd',
  end: 'PayrunEnd',
} as const;

/** How messages name the object that holds a rule. */
export const places = {
  wageType: ({ wageTypeNumber, name }: WageType): string => `wage type ${wageTypeNumber.toString()} (${name})`,
  collector: ({ name }: Collector): string => `collector ${name}`,
  case: ({ name }: Case): string => `case ${name}`,
  caseRelation: ({ sourceCaseName, targetCaseName }: CaseRelation): string =>
    `case relation ${sourceCaseName} to ${targetCaseName}`,
  payrun: ({ name }: Pick<Payrun, 'name'>): string => `payrun ${name}`,
  report: ({ name }: Report): string => `report ${name}`,
};

/** Defaults to C#, since Payroll Engine's files name no language. */
export function languageOf(holder: RuleHolder, regulation: RuleHolder | null): RuleLanguage {
  return holder.language ?? regulation?.language ?? 'csharp';
}

function collectFieldActions(fields: readonly CaseField[], prefix: string): FieldActions[] {
  if (prefix !== 'build' && prefix !== 'validate') return [];
  return fields
    .toSorted((left, right) => left.order - right.order)
    .map((field) => ({ field: field.name, actions: field[`${prefix}Actions`] }))
    .filter(({ actions }) => actions.length > 0);
}

/** The rules that an object has, by the prefix of their properties. */
export function ruleSourcesOf<Prefix extends string>(
  holder: WithRules<NoInfer<Prefix>>,
  slots: RuleSlots<Prefix>,
  regulation: RuleHolder | null,
): Map<Prefix, RuleSource> {
  const properties = holder as unknown as Readonly<Record<string, unknown>>;
  const sources = new Map<Prefix, RuleSource>();
  for (const prefix of Object.keys(slots) as Prefix[]) {
    const text = properties[`${prefix}Expression`] as string | null;
    const expression = text?.trim() ? text : null;
    const actions = (properties[`${prefix}Actions`] ?? []) as string[];
    const fieldActions = collectFieldActions(holder.fields ?? [], prefix);
    if (expression === null && actions.length === 0 && fieldActions.length === 0) continue;
    const source = { function: slots[prefix], language: languageOf(holder, regulation), expression, actions };
    sources.set(prefix, fieldActions.length > 0 ? { ...source, fieldActions } : source);
  }
  return sources;
}
