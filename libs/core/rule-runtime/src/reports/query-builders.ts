import { Instant } from '@wagewright/values';
import { camelCase } from '../api/notation';
import { Dictionary } from '../dotnet';
import type { Type } from '../scripts/reflection';
import { plain } from '../values/plain-values';
import { comparisons, dateParts, keyFields, textTests } from './api/filter-names';
import { cellText } from './cells';

function literalOf(held: unknown): string {
  const value = plain(held);
  const text = cellText(value) ?? 'null';
  return typeof value === 'string' || value instanceof Instant ? `'${text.replaceAll("'", "''")}'` : text;
}

export function comparison(field: string, operator: string, value: unknown): string {
  return `${field} ${operator} ${literalOf(value)}`;
}

export class Filter {
  readonly expression: string;

  constructor(expression: string) {
    this.expression = expression;
  }

  static toText(filter: Filter | null): string | null {
    return filter?.expression ?? null;
  }

  and(other: Filter | string): Filter {
    return new Filter(`(${this.expression}) and (${other.toString()})`);
  }

  or(other: Filter | string): Filter {
    return new Filter(`${this.expression} or ${other.toString()}`);
  }

  group(): Filter {
    return new Filter(`(${this.expression})`);
  }

  toString(): string {
    return this.expression;
  }
}

function filterClass<Values extends unknown[]>(write: (...values: Values) => string): object {
  return class extends Filter {
    constructor(...values: Values) {
      super(write(...values));
    }
  };
}

function classesFor(names: readonly string[], classOf: (name: string) => object): Record<string, object> {
  return Object.fromEntries(names.map((name) => [name, classOf(name)]));
}

export const filterClasses = {
  MonthFilter: filterClass((field: string) => `month(${field})`),
  DateFilter: filterClass((field: string) => `date(${field})`),
  ...Object.fromEntries(
    Object.entries(comparisons).map(([name, operator]) => [
      name,
      filterClass((field: string, value: unknown) => comparison(field, operator, value)),
    ]),
  ),
  ...classesFor(textTests, (name) =>
    filterClass((field: string, text: string) => `${name.toLowerCase()}(${field},${literalOf(text)})`),
  ),
  ...classesFor(dateParts, (name) => filterClass((field: string) => `${name.toLowerCase()}(${field})`)),
  ...classesFor(['Active', 'Inactive'], (name) => filterClass(() => comparison('Status', 'eq', name))),
  ...classesFor(
    [...keyFields, 'Status'].map((field) => `Equal${field}`),
    (name) => filterClass((value: unknown) => comparison(name.replace('Equal', ''), 'eq', value)),
  ),
};

/** Each setter replaces its key, and gives the dictionary back. */
export class QueryParameters extends Dictionary<string, string> {
  parameter(name: string, value: unknown): this {
    const text = value instanceof Filter ? value.expression : cellText(value);
    if (text === null) this.remove(name);
    else this.set(name, text);
    return this;
  }
}

type Setter = (...values: never[]) => [name: string, value: unknown];

const setters: Record<string, Setter> = {
  orderAscending: (field: string) => ['OrderBy', `${field} asc`],
  orderDescending: (field: string) => ['OrderBy', `${field} desc`],
  activeStatus: () => ['Status', 'Active'],
  inactiveStatus: () => ['Status', 'Inactive'],
  select: (fields: string[]) => ['Select', fields.join(',')],
};
for (const name of ['Filter', 'OrderBy', 'Status', 'Top', 'Skip', ...keyFields])
  setters[camelCase(name)] = (value: unknown) => [name, value];
for (const field of keyFields)
  setters[`equal${field}`] = (value: unknown) => ['Filter', comparison(field, 'eq', value)];
for (const [name, operator] of Object.entries(comparisons))
  setters[`where${name}`] = (field: string, value: unknown) => ['Filter', comparison(field, operator, value)];
for (const [name, setter] of Object.entries(setters)) {
  Object.defineProperty(QueryParameters.prototype, name, {
    value(this: QueryParameters, ...values: never[]): QueryParameters {
      return this.parameter(...setter(...values));
    },
  });
}

export class ReportQuery {
  status: string | null = null;
  filter: string | null = null;
  orderBy: string | null = null;
  select: string | null = null;
  top: number | null = null;
  skip: number | null = null;

  constructor(filter: string | null = null) {
    this.filter = filter;
  }
}

export class CaseValueColumn {
  readonly name: string;
  readonly lookupName: string | null;
  readonly lookupType: Type | null;

  constructor(name: string, lookupName: string | null = null, lookupType: Type | null = null) {
    this.name = name;
    this.lookupName = lookupName;
    this.lookupType = lookupType;
  }
}
