import { ApiError, type ItemDefinition } from '@wagewright/contracts';
import { type Localizations, localizedText, type ResultColumn, type ResultLayout } from '@wagewright/engine';
import { Decimal, type JsonObject, type ValueType } from '@wagewright/values';

const sections = ['earning', 'deduction', 'employerCost', 'net', 'info'] as const;
export type Section = (typeof sections)[number];

/** A wage type or collector, with what its `report.` attributes say. */
export interface PayItem {
  /** Null for a collector. */
  readonly number: Decimal | null;
  readonly name: string;
  readonly localizations: Localizations;
  readonly valueType: ValueType;
  readonly section: Section | null;
  /** The regulation keeps it with the other sign, as with deductions below zero. */
  readonly isNegated: boolean;
  /** It states what stands at the period's end, such as a debt. */
  readonly isBalance: boolean;
  readonly account: string | null;
  readonly offsetAccount: string | null;
  /** The wage types whose corrections it pays. */
  readonly retroOf: readonly string[];
  /** The wage types whose corrections by later jobs it takes off when their period is run again. */
  readonly offsetOf: readonly string[];
  /** The case fields whose changes in a period split it. */
  readonly partsBy: readonly string[];
  readonly calendar: string | null;
  readonly collectors: readonly string[];
}

export function isMoney({ section, valueType }: PayItem): boolean {
  return valueType === 'Money' || (section !== null && section !== 'info');
}

/** A rate or a balance is not added up over jobs. */
export function isSummable(item: PayItem): boolean {
  return !item.isBalance && (isMoney(item) || item.valueType !== 'Percent');
}

export function describeItem({ number, name }: Pick<PayItem, 'number' | 'name'>): string {
  return number ? `wage type ${number.toString()} (${name})` : `collector ${name}`;
}

export function localizedName(name: string, localizations: Localizations, culture: string): string {
  return localizedText({ value: name, localizations }, culture) ?? name;
}

/** The name may lack its namespace. */
export function isCalled(fullName: string, name: string): boolean {
  return fullName === name || fullName.endsWith(`.${name}`);
}

/** Whether an attribute's list names a wage type, by its name or its number. */
export function isAmong({ name, number }: PayItem, names: readonly string[]): boolean {
  return number !== null && names.some((own) => isCalled(name, own) || own === number.toString());
}

function toPayItem(
  column: Omit<ResultColumn, 'id' | 'culture'>,
  number: Decimal | null,
  definition?: ItemDefinition,
): PayItem {
  const attributes: JsonObject = definition?.attributes ?? {};
  const refuse = (key: string, expected: string): never => {
    throw new ApiError(
      422,
      `The attribute report.${key} of ${describeItem({ number, name: column.name })} must be ${expected}`,
    );
  };
  const textsOf = (key: string): string[] =>
    [attributes[`report.${key}`] ?? []]
      .flat()
      .map((value) =>
        typeof value === 'string' || value instanceof Decimal ? value.toString() : refuse(key, 'text or a number'),
      );
  const [section = null] = textsOf('section');
  const flagOf = (key: string): boolean => {
    // In YAML files, attributes are text.
    const text = String(attributes[`report.${key}`] ?? false);
    return text === 'true' || text === 'false' ? text === 'true' : refuse(key, 'true or false');
  };
  return {
    number,
    name: column.name,
    localizations: definition?.nameLocalizations ?? column.nameLocalizations,
    valueType: column.valueType,
    section:
      section === null
        ? null
        : (sections.find((known) => known === section) ?? refuse('section', `one of ${sections.join(', ')}`)),
    isNegated: flagOf('negate'),
    isBalance: flagOf('balance'),
    account: textsOf('account')[0] ?? null,
    offsetAccount: textsOf('offsetAccount')[0] ?? null,
    retroOf: textsOf('retroOf'),
    offsetOf: textsOf('offsetOf'),
    partsBy: textsOf('partsBy'),
    calendar: definition?.calendar ?? null,
    collectors: definition?.collectors ?? [],
  };
}

/** The wage types by number, then the collectors, of some result layouts. */
export class PayItems {
  readonly all: readonly PayItem[];
  readonly net: PayItem | null;
  private readonly byKey = new Map<string, PayItem>();
  private readonly byLayout = new WeakMap<ResultLayout, readonly (PayItem | undefined)[]>();

  constructor(layouts: readonly ResultLayout[], definitions: readonly ItemDefinition[]) {
    for (const { wageTypes, collectors } of layouts) {
      for (const column of wageTypes) {
        const number = Decimal.parse(column.wageTypeNumber);
        const definition = definitions.find(({ wageTypeNumber }) => wageTypeNumber?.equals(number));
        this.byKey.set(`wage type ${column.wageTypeNumber}`, toPayItem(column, number, definition));
      }
      for (const column of collectors) {
        const definition = definitions.find(({ wageTypeNumber, name }) => !wageTypeNumber && name === column.name);
        this.byKey.set(`collector ${column.name}`, toPayItem(column, null, definition));
      }
    }
    this.all = [...this.byKey.values()].sort((left, right) =>
      (left.number ?? Decimal.maxValue).compare(right.number ?? Decimal.maxValue),
    );
    const nets = this.inSection('net');
    if (nets.length > 1)
      throw new ApiError(
        422,
        `Only one figure can be the net pay, and ${nets.map(describeItem).join(' and ')} are marked so`,
      );
    this.net = nets[0] ?? null;
  }

  get areClassified(): boolean {
    return this.all.some(({ section }) => section !== null && section !== 'info');
  }

  inSection(section: Section): PayItem[] {
    return this.all.filter((item) => item.section === section);
  }

  /** In the order of the layout's amounts. */
  of(layout: ResultLayout): readonly (PayItem | undefined)[] {
    const items = this.byLayout.get(layout) ?? [
      ...layout.wageTypes.map(({ wageTypeNumber }) => this.byKey.get(`wage type ${wageTypeNumber}`)),
      ...layout.collectors.map(({ name }) => this.byKey.get(`collector ${name}`)),
    ];
    this.byLayout.set(layout, items);
    return items;
  }
}
