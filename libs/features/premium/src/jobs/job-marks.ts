import { ApiError, type CaseField } from '@wagewright/contracts';
import { describeItem, isCalled, type JobPay, type PayItem } from '@wagewright/payruns';
import { derivedPayItems } from '@wagewright/regulations';
import { type JsonObject, quote } from '@wagewright/values';

const ATTRIBUTE = 'premium.field';

const factNames = ['class_code', 'state', 'ssn', 'is_officer'] as const;
const amountNames = ['gross_wages', 'overtime', 'double_time'] as const;
export type FactName = (typeof factNames)[number];
export type AmountName = (typeof amountNames)[number];

export interface FieldChoices {
  readonly classCodeField: string | null;
  readonly stateField: string | null;
}

/** Where a payroll keeps each field of a row. */
export interface JobMarks {
  readonly facts: ReadonlyMap<FactName, CaseField>;
  readonly amounts: ReadonlyMap<AmountName, readonly PayItem[]>;
}

function markOf<Name extends string>(
  attributes: JsonObject | null,
  names: readonly Name[],
  owner: string,
): Name | null {
  const mark = attributes?.[ATTRIBUTE] ?? null;
  const known = names.find((name) => name === mark);
  if (mark === null || known) return known ?? null;
  throw new ApiError(422, `The attribute ${ATTRIBUTE} of ${owner} must be one of ${names.join(', ')}`);
}

function factsOf(fields: readonly CaseField[], choices: FieldChoices): Map<FactName, CaseField> {
  const facts = new Map<FactName, CaseField>();
  for (const field of fields) {
    const mark = markOf(field.attributes, factNames, `case field ${field.name}`);
    const rival = mark && facts.get(mark);
    if (rival) throw new ApiError(422, `The case fields ${rival.name} and ${field.name} are both marked as ${mark}`);
    if (mark) facts.set(mark, field);
  }
  for (const [fact, name] of [
    ['class_code', choices.classCodeField],
    ['state', choices.stateField],
  ] as const) {
    if (name === null) continue;
    const field = fields.find((candidate) => isCalled(candidate.name, name));
    if (!field) throw new ApiError(400, `There is no case field ${quote(name)} in the job's payroll`);
    facts.set(fact, field);
  }
  return facts;
}

async function amountsOf({ items, parts }: JobPay): Promise<Map<AmountName, readonly PayItem[]>> {
  const { wageTypes, collectors } = await derivedPayItems(parts.layers);
  const markOfItem = (item: PayItem): AmountName | null => {
    const { number, name } = item;
    const definition = number
      ? wageTypes.find(({ wageTypeNumber }) => wageTypeNumber.equals(number))
      : collectors.find((collector) => collector.name === name);
    return markOf(definition?.attributes ?? null, amountNames, describeItem(item));
  };
  const amounts = new Map(amountNames.map((name) => [name, items.all.filter((item) => markOfItem(item) === name)]));
  const marked = amounts.get('gross_wages') ?? [];
  const overtime = [...(amounts.get('overtime') ?? []), ...(amounts.get('double_time') ?? [])];
  // A collector is the whole gross. Wage types are parts of it, and so are those of overtime.
  const isWhole = marked.some(({ number }) => number === null);
  if (isWhole && marked.length > 1)
    throw new ApiError(
      422,
      `Mark either one collector or some wage types as gross_wages, not ${marked.map(describeItem).join(' and ')}`,
    );
  const gross = marked.length === 0 ? items.inSection('earning') : isWhole ? marked : [...marked, ...overtime];
  if (gross.length === 0 && items.all.length > 0)
    throw new ApiError(422, `The job's wages cannot be told. Give a collector the attribute ${ATTRIBUTE}: gross_wages`);
  return amounts.set('gross_wages', gross);
}

export async function marksOf(pay: JobPay, choices: FieldChoices): Promise<JobMarks> {
  return { facts: factsOf(pay.parts.fields, choices), amounts: await amountsOf(pay) };
}
