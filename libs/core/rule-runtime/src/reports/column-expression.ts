import { Decimal, Instant, quote } from '@wagewright/values';
import { ArgumentException, toBoolean, toDecimal } from '../dotnet';
import { aggregates, binaryOperators, compareCells, scalarFunctions } from './expression-values';

/** What an expression can see. A null relation is the table's only one. */
export interface ExpressionContext {
  cell(column: string): unknown;
  parentCell(relation: string | null, column: string): unknown;
  childCells(relation: string | null, column: string): unknown[];
  /** Of all rows that an aggregate covers. */
  columnCells(column: string): unknown[];
}

export type ColumnExpression = (context: ExpressionContext) => unknown;

const TOKEN = /'(?:[^']|'')*'|\[[^\]]*\]|`[^`]*`|#[^#]*#|\d+(?:\.\d+)?|[\p{L}_][\p{L}\d_]*|<>|<=|>=|\S/gu;
const CONSTANTS = new Map<string, unknown>([
  ['TRUE', true],
  ['FALSE', false],
  ['NULL', null],
]);
const MAX_TOKENS = 10_000;

function toNullableBoolean(value: unknown): boolean | null {
  return value === null ? null : toBoolean(value);
}

function negated(operand: ColumnExpression): ColumnExpression {
  return (context) => {
    const truth = toNullableBoolean(operand(context));
    return truth === null ? null : !truth;
  };
}

function applied(operate: (...values: unknown[]) => unknown, ...operands: ColumnExpression[]): ColumnExpression {
  return (context) => {
    const values = operands.map((operand) => operand(context));
    return values.includes(null) ? null : operate(...values);
  };
}

/** AND and OR with three values: `decisive` on either side settles it. */
function joined(decisive: boolean, left: ColumnExpression, right: ColumnExpression): ColumnExpression {
  return (context) => {
    const first = toNullableBoolean(left(context));
    if (first === decisive) return decisive;
    const second = toNullableBoolean(right(context));
    return second === decisive ? decisive : first === null ? null : second;
  };
}

function parseDateLiteral(text: string): Instant {
  const [, month, day, year] = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(text) ?? [];
  return year ? Instant.of(Number(year), Number(month), Number(day)) : Instant.parse(text);
}

/** Reads the language of .NET's computed columns, row filters and `Compute`. */
class ExpressionParser {
  private readonly tokens: string[];
  private position = 0;

  constructor(private readonly text: string) {
    this.tokens = text.match(TOKEN) ?? [];
    if (this.tokens.length > MAX_TOKENS) this.fail(`at most ${MAX_TOKENS} words and signs`);
  }

  whole(): ColumnExpression {
    const expression = this.disjunction();
    return this.position < this.tokens.length ? this.fail('an operator') : expression;
  }

  private disjunction(): ColumnExpression {
    let left = this.conjunction();
    while (this.take('OR')) left = joined(true, left, this.conjunction());
    return left;
  }

  private conjunction(): ColumnExpression {
    let left = this.negation();
    while (this.take('AND')) left = joined(false, left, this.negation());
    return left;
  }

  private negation(): ColumnExpression {
    return this.take('NOT') ? negated(this.negation()) : this.comparison();
  }

  private comparison(): ColumnExpression {
    const left = this.sum();
    if (this.take('IS')) {
      const wantsNull = !this.take('NOT');
      this.expect('NULL');
      return (context) => (left(context) === null) === wantsNull;
    }
    return this.take('NOT') ? negated(this.test(left)) : this.test(left);
  }

  private test(left: ColumnExpression): ColumnExpression {
    if (!this.take('IN')) return this.chain(left, ['=', '<>', '<', '<=', '>', '>=', 'LIKE'], () => this.sum());
    this.expect('(');
    const isAmong = (value: unknown, ...choices: unknown[]): boolean =>
      choices.some((choice) => compareCells(value, choice) === 0);
    return applied(isAmong, left, ...this.arguments());
  }

  private sum(): ColumnExpression {
    return this.chain(this.product(), ['+', '-'], () => this.product());
  }

  private product(): ColumnExpression {
    return this.chain(this.term(), ['*', '/', '%'], () => this.term());
  }

  private chain(first: ColumnExpression, signs: string[], next: () => ColumnExpression): ColumnExpression {
    let left = first;
    for (;;) {
      const operate = binaryOperators[signs.find((sign) => this.take(sign)) ?? ''];
      if (!operate) return left;
      left = applied(operate, left, next());
    }
  }

  private term(): ColumnExpression {
    if (this.take('-')) return applied((value) => toDecimal(value).negated(), this.term());
    if (this.take('+')) return this.term();
    if (this.take('(')) {
      const inner = this.disjunction();
      this.expect(')');
      return inner;
    }
    const constant = this.constant(this.tokens[this.position] ?? '');
    if (constant !== undefined) {
      this.position += 1;
      return () => constant;
    }
    const parent = this.relatedColumn('PARENT');
    if (parent) return (context) => context.parentCell(...parent);
    const name = this.name();
    return this.take('(') ? this.call(name.toUpperCase()) : (context) => context.cell(name);
  }

  private constant(token: string): unknown {
    if (/^\d/.test(token)) return Decimal.parse(token);
    if (/^'[^]*'$/.test(token)) return token.slice(1, -1).replaceAll("''", "'");
    return /^#.+#$/.test(token) ? parseDateLiteral(token.slice(1, -1)) : CONSTANTS.get(token.toUpperCase());
  }

  private call(name: string): ColumnExpression {
    const aggregate = aggregates[name];
    if (aggregate) {
      const child = this.relatedColumn('CHILD');
      const column = child ? '' : this.name();
      this.expect(')');
      return (context) => {
        const cells = child ? context.childCells(...child) : context.columnCells(column);
        const values = cells.filter((cell) => cell !== null);
        return values.length > 0 || name === 'COUNT' ? aggregate(values) : null;
      };
    }
    const operands = this.arguments();
    const [first, second, third] = operands;
    if (name === 'IIF' && first && second && third)
      return (context) => (toNullableBoolean(first(context)) ? second : third)(context);
    if (name === 'ISNULL' && first && second) return (context) => first(context) ?? second(context);
    const scalar = scalarFunctions[name];
    if (scalar?.length === operands.length) return applied(scalar, ...operands);
    throw new ArgumentException(`${quote(this.text)} calls ${name}, which is unknown or takes other arguments`);
  }

  /** `Parent.Name` or `Parent(Relation).Name`. */
  private relatedColumn(side: string): [relation: string | null, column: string] | null {
    if (!['.', '('].includes(this.tokens[this.position + 1] ?? '') || !this.take(side)) return null;
    const relation = this.take('(') ? this.name() : null;
    if (relation !== null) this.expect(')');
    this.expect('.');
    return [relation, this.name()];
  }

  private arguments(): ColumnExpression[] {
    const operands = [this.disjunction()];
    while (this.take(',')) operands.push(this.disjunction());
    this.expect(')');
    return operands;
  }

  private name(): string {
    const token = this.tokens[this.position] ?? '';
    if (!/^([\p{L}_]|[[`].)/u.test(token)) this.fail('a value or a column');
    this.position += 1;
    return /^[[`]/.test(token) ? token.slice(1, -1) : token;
  }

  private take(word: string): boolean {
    const isNext = this.tokens[this.position]?.toUpperCase() === word;
    if (isNext) this.position += 1;
    return isNext;
  }

  private expect(word: string): void {
    if (!this.take(word)) this.fail(`"${word}"`);
  }

  private fail(expected: string): never {
    const token = this.tokens[this.position];
    const place = token === undefined ? 'at its end' : `at ${quote(token)}`;
    throw new ArgumentException(`The expression ${quote(this.text)} needs ${expected} ${place}`);
  }
}

export function parseColumnExpression(text: string): ColumnExpression {
  return new ExpressionParser(text).whole();
}
