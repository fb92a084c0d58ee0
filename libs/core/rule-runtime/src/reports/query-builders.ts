import { Instant } from '@wagewright/values';
import type { Type } from '../scripts/reflection';
import { plain } from '../values/plain-values';
import { comparisons, dateParts, keyFields, textTests } from './api/filter-names';
import { cellText } from './cells';

function toODataLiteral(held: unknown): string {
  const value = plain(held);
  const text = cellText(value) ?? 'null';
  return typeof value === 'string' || value instanceof Instant ? `'${text.replaceAll("'", "''")}'` : text;
}

export function comparison(field: string, operator: string, value: unknown): string {
  return `${field} ${operator} ${toODataLiteral(value)}`;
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
    filterClass((field: string, text: string) => `${name.toLowerCase()}(${field},${toODataLiteral(text)})`),
  ),
  ...classesFor(dateParts, (name) => filterClass((field: string) => `${name.toLowerCase()}(${field})`)),
  ...classesFor(['Active', 'Inactive'], (name) => filterClass(() => comparison('Status', 'eq', name))),
  ...classesFor(
    [...keyFields, 'Status'].map((field) => `Equal${field}`),
    (name) => filterClass((value: unknown) => comparison(name.replace('Equal', ''), 'eq', value)),
  ),
};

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
