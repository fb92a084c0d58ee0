import { Decimal, isJsonObject, type Json, parseJson, type RoundingMode, ValueError } from '@wagewright/values';
import { decimalOrZero, type Exact, exact, isNumber, settled } from './numbers';
import { compare, identity, operators, same } from './operators';

const HALF = Decimal.parse('0.5');

function toWhole(mode: RoundingMode): (value: unknown) => Exact {
  return (value) => exact(decimalOrZero(value).round(0, mode));
}

function extreme(pick: (left: Decimal, right: Decimal) => Decimal): (...values: unknown[]) => Exact {
  return (...values) => {
    if (values.length === 0) throw new ValueError('The least or greatest of no numbers is not a number');
    return exact(values.map(decimalOrZero).reduce((best, value) => pick(best, value)));
  };
}

function toNumber(value: unknown): Exact {
  if (typeof value === 'boolean') return Number(value);
  return exact(typeof value === 'string' ? Decimal.parse(value.trim()) : decimalOrZero(value));
}

function fromJson(json: Json): unknown {
  if (Array.isArray(json)) return json.map(fromJson);
  if (isJsonObject(json))
    return Object.fromEntries(Object.entries(json).map(([name, value]) => [name, fromJson(value)]));
  return json instanceof Decimal ? exact(json) : json;
}

/** Gives equal numbers and dates one representative, so that they meet as keys. */
class Representatives {
  private readonly known = new Map<unknown, unknown>();

  of(value: unknown): unknown {
    const id = identity(value);
    if (!this.known.has(id)) this.known.set(id, settled(value));
    return this.known.get(id);
  }
}

class ExactMap extends Map<unknown, unknown> {
  readonly #keys = new Representatives();

  constructor(entries?: Iterable<readonly [unknown, unknown]> | null) {
    super();
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  override get(key: unknown): unknown {
    return super.get(this.#keys.of(key));
  }

  override has(key: unknown): boolean {
    return super.has(this.#keys.of(key));
  }

  override set(key: unknown, value: unknown): this {
    return super.set(this.#keys.of(key), value);
  }

  override delete(key: unknown): boolean {
    return super.delete(this.#keys.of(key));
  }
}

class ExactSet extends Set<unknown> {
  readonly #keys = new Representatives();

  constructor(values?: Iterable<unknown> | null) {
    super();
    for (const value of values ?? []) this.add(value);
  }

  override has(value: unknown): boolean {
    return super.has(this.#keys.of(value));
  }

  override add(value: unknown): this {
    return super.add(this.#keys.of(value));
  }

  override delete(value: unknown): boolean {
    return super.delete(this.#keys.of(value));
  }
}

/** All of JavaScript's globals that rules have. None reads a clock, a locale or a random source. */
export const globals = {
  Math: Object.freeze({
    abs: (value: unknown) => exact(decimalOrZero(value).abs()),
    sign: (value: unknown) => decimalOrZero(value).sign,
    floor: toWhole('floor'),
    ceil: toWhole('ceiling'),
    trunc: toWhole('towardZero'),
    round: (value: unknown) => exact(decimalOrZero(value).plus(HALF).round(0, 'floor')),
    min: extreme(Decimal.min),
    max: extreme(Decimal.max),
    pow: operators.power,
    sqrt: (value: unknown) => operators.power(value, HALF),
  }),
  Number: Object.assign(toNumber, {
    isInteger: (value: unknown) => isNumber(value) && decimalOrZero(value).isInteger(),
  }),
  Boolean: (value: unknown) => Boolean(settled(value)),
  String,
  Array,
  Error,
  Object: Object.freeze({
    keys: Object.keys,
    values: Object.values,
    entries: Object.entries,
    fromEntries: Object.fromEntries,
  }),
  JSON: Object.freeze({ parse: (text: string) => fromJson(parseJson(text)), stringify: JSON.stringify }),
  Map: ExactMap,
  Set: ExactSet,
};

type Comparer = (left: unknown, right: unknown) => unknown;

function toSortComparer(comparer: unknown): (left: unknown, right: unknown) => number {
  return comparer === undefined ? compare : (left, right) => decimalOrZero((comparer as Comparer)(left, right)).sign;
}

const listMethods: Readonly<Record<string, (list: unknown[], argument: unknown, from: unknown) => unknown>> = {
  includes: (list, wanted, from) => list.slice(Number(from ?? 0)).some((item) => same(item, wanted)),
  indexOf: (list, wanted, from) => list.findIndex((item, index) => index >= Number(from ?? 0) && same(item, wanted)),
  lastIndexOf: (list, wanted, from) =>
    list.findLastIndex((item, index) => index <= Number(from ?? list.length) && same(item, wanted)),
  sort: (list, comparer) => list.sort(toSortComparer(comparer)),
  toSorted: (list, comparer) => list.toSorted(toSortComparer(comparer)),
};

/** Methods whose built-in form would not see decimals as numbers. */
export const exactMethodNames = [...Object.keys(listMethods), 'toFixed'];

export function callExactly(target: unknown, name: string, isOptional: boolean, ...values: unknown[]): unknown {
  if (isOptional && (target === null || target === undefined)) return undefined;
  if (name === 'toFixed' && isNumber(target))
    return decimalOrZero(target)
      .withScale(Number(values[0] ?? 0))
      .toString();
  const listMethod = listMethods[name];
  if (listMethod && Array.isArray(target)) return listMethod(target, values[0], values[1]);
  const method = (target as Record<string, unknown>)[name];
  if (typeof method !== 'function') throw new ValueError(`The value has no method ${name}`);
  return Reflect.apply(method, target, values) as unknown;
}
