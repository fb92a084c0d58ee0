import { Dictionary } from '../dotnet';
import { comparisons } from './api/filter-names';
import { cellText } from './cells';
import { comparison, Filter } from './query-builders';

/** Each setter replaces its key, and gives the dictionary back. */
export class QueryParameters extends Dictionary<string, string> {
  parameter(name: string, value: unknown): this {
    const text = value instanceof Filter ? value.expression : cellText(value);
    if (text === null) this.remove(name);
    else this.set(name, text);
    return this;
  }

  filter(value: unknown): this {
    return this.parameter('Filter', value);
  }

  orderBy(value: unknown): this {
    return this.parameter('OrderBy', value);
  }

  status(value: unknown): this {
    return this.parameter('Status', value);
  }

  top(value: unknown): this {
    return this.parameter('Top', value);
  }

  skip(value: unknown): this {
    return this.parameter('Skip', value);
  }

  id(value: unknown): this {
    return this.parameter('Id', value);
  }

  name(value: unknown): this {
    return this.parameter('Name', value);
  }

  identifier(value: unknown): this {
    return this.parameter('Identifier', value);
  }

  orderAscending(field: string): this {
    return this.parameter('OrderBy', `${field} asc`);
  }

  orderDescending(field: string): this {
    return this.parameter('OrderBy', `${field} desc`);
  }

  activeStatus(): this {
    return this.parameter('Status', 'Active');
  }

  inactiveStatus(): this {
    return this.parameter('Status', 'Inactive');
  }

  select(fields: readonly string[]): this {
    return this.parameter('Select', fields.join(','));
  }

  equalId(value: unknown): this {
    return this.whereEquals('Id', value);
  }

  equalName(value: unknown): this {
    return this.whereEquals('Name', value);
  }

  equalIdentifier(value: unknown): this {
    return this.whereEquals('Identifier', value);
  }

  whereEquals(field: string, value: unknown): this {
    return this.parameter('Filter', comparison(field, comparisons.Equals, value));
  }

  whereNotEquals(field: string, value: unknown): this {
    return this.parameter('Filter', comparison(field, comparisons.NotEquals, value));
  }

  whereLess(field: string, value: unknown): this {
    return this.parameter('Filter', comparison(field, comparisons.Less, value));
  }

  whereGreater(field: string, value: unknown): this {
    return this.parameter('Filter', comparison(field, comparisons.Greater, value));
  }

  whereLessEquals(field: string, value: unknown): this {
    return this.parameter('Filter', comparison(field, comparisons.LessEquals, value));
  }

  whereGreaterEquals(field: string, value: unknown): this {
    return this.parameter('Filter', comparison(field, comparisons.GreaterEquals, value));
  }
}
