import { FileError } from '@wagewright/files';
import { Decimal, quote } from '@wagewright/values';

/** A row of a vector file. Each reader refuses a faulty cell, and names its line and column. */
export class Row {
  constructor(
    /** `file:line`. */
    readonly place: string,
    private readonly cells: ReadonlyMap<string, string>,
  ) {}

  get label(): string {
    return this.cells.get('id') ?? this.cells.get('scenario') ?? '';
  }

  refuse(column: string, cause: string): never {
    throw new FileError(`${this.place}: ${column}: ${cause}`);
  }

  isEmpty(column: string): boolean {
    return !this.cells.get(column);
  }

  text(column: string): string {
    return this.cells.get(column) || this.refuse(column, 'The cell is empty');
  }

  matching(column: string, pattern: RegExp, wanted: string): string {
    const text = this.text(column);
    return pattern.test(text) ? text : this.refuse(column, `${quote(text)} is not ${wanted}`);
  }

  amount(column: string): Decimal {
    const wanted = 'an amount such as 1234.50, with a point and no grouping';
    return Decimal.parse(this.matching(column, /^-?\d{1,15}(\.\d{1,6})?$/, wanted));
  }

  count(column: string, most: number): number {
    const wanted = `a whole number from 1 to ${most}`;
    const count = Number(this.matching(column, /^\d{1,3}(\.0+)?$/, wanted));
    return count >= 1 && count <= most ? count : this.refuse(column, `${count} is not ${wanted}`);
  }

  choice<Value>(column: string, choices: Readonly<Record<string, Value>>): Value {
    const text = this.text(column);
    const [, value] = Object.entries(choices).find(([name]) => name === text.toLowerCase()) ?? [];
    return value ?? this.refuse(column, `${quote(text)} is not one of ${Object.keys(choices).join(', ')}`);
  }
}
