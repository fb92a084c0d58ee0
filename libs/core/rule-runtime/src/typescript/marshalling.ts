import { Decimal, Instant, quote, ValueError } from '@wagewright/values';
import { payrollTypes } from '../api';
import { camelCase } from '../api/notation';
import type { ApiMember, ApiType, ApiTypeName } from '../api-table/format';
import { Dictionary } from '../dotnet';
import { ActionValue } from '../values/action-value';
import { DatePeriod } from '../values/date-period';
import { plain } from '../values/plain-values';
import { decimalOrZero, exact, isNumber, settled } from './numbers';

/** What a reader gives for a value of another type, so that the next overload can be tried. */
export const MISMATCH = Symbol('mismatch');

/** How the values of one type of the API table cross into and out of TypeScript rules. */
export interface Marshaller {
  /** The type in a declaration file. */
  readonly declaration: string;
  read(value: unknown): unknown;
  write(value: unknown): unknown;
}

const LISTS = ['Array', 'List', 'IList', 'IEnumerable'];
/** The classes that TypeScript rules see as plain objects. */
export const recordNames = [
  'DatePeriod',
  'CaseSlice',
  'CaseValue',
  'LookupRangeBracket',
  'ResultFilter',
  'RetroCorrection',
  'CyclePayment',
  'WageTypeResult',
  'CollectorResult',
];

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function readAnything(held: unknown): unknown {
  const value = settled(held) ?? null;
  if (typeof value === 'number') return Decimal.fromInteger(value);
  if (Array.isArray(value)) return value.map(readAnything);
  if (!isPlainObject(value)) return value;
  return new Dictionary(Object.entries(value).map(([name, item]) => [name, readAnything(item)]));
}

export function writeAnything(held: unknown): unknown {
  if (held instanceof Decimal) return exact(held);
  if (typeof held === 'string' || held instanceof Instant) return held;
  const value = plain(held);
  if (value instanceof Decimal) return exact(value);
  if (Array.isArray(value)) return value.map(writeAnything);
  if (!(value instanceof Dictionary)) return value;
  const entries = (value as Dictionary<string, unknown>).entries();
  return Object.fromEntries(entries.map(([name, item]) => [name, writeAnything(item)]));
}

function simple(declaration: string, accepts: (value: unknown) => boolean, read = settled): Marshaller {
  return { declaration, read: (value) => (accepts(value) ? read(value) : MISMATCH), write: writeAnything };
}

function anything(declaration: string, read = readAnything): Marshaller {
  return simple(declaration, (value) => value !== undefined, read);
}

const basics: Readonly<Record<string, Marshaller>> = {
  void: { declaration: 'void', read: () => MISMATCH, write: () => undefined },
  string: simple('string', (value) => typeof value === 'string'),
  bool: simple('boolean', (value) => typeof value === 'boolean'),
  int: simple('number', (value) => isNumber(value) && typeof settled(value) === 'number'),
  decimal: simple('number', (value) => value === null || isNumber(value), decimalOrZero),
  DateTime: simple('DateTime', (value) => value instanceof Instant),
  object: anything('unknown'),
  PayrollValue: anything('unknown'),
  ActionValue: anything('unknown', (value) => new ActionValue(readAnything(value))),
  Dictionary: simple('Record<string, unknown>', isPlainObject, readAnything),
};

export function typeNamed(name: string): ApiType | undefined {
  return payrollTypes().find((type) => type.name === name);
}

/** The members of a type that are not for C# alone. The inherited ones come last. */
export function membersOf(type: ApiType | undefined): ApiMember[] {
  if (!type) return [];
  const inherited = type.bases.flatMap(({ name }) => membersOf(typeNamed(name)));
  return [...type.members.filter(({ modifiers }) => !modifiers.has('csharp')), ...inherited];
}

function listMarshaller(item: Marshaller): Marshaller {
  return {
    declaration: `${item.declaration}[]`,
    read(value) {
      const items = Array.isArray(value) ? value.map((entry) => item.read(entry)) : [MISMATCH];
      return items.includes(MISMATCH) ? MISMATCH : items;
    },
    write: (value) => value && Array.from(value as Iterable<unknown>, (entry) => item.write(entry)),
  };
}

function recordMarshaller(type: ApiType): Marshaller {
  const properties = membersOf(type).flatMap((member) => {
    const marshaller = member.kind === 'property' ? marshallerOf(member.type) : null;
    return marshaller ? [{ name: camelCase(member.name), implementation: member.implementation, marshaller }] : [];
  });

  function readFilter(value: Record<string, unknown>): unknown {
    const entries = Object.entries(value).map(([name, item]) => {
      const property = properties.find((candidate) => candidate.name === name);
      if (!property) throw new ValueError(`A ${type.name} has no property ${quote(name)}`);
      const read = item === null || item === undefined ? null : property.marshaller.read(item);
      if (read === MISMATCH)
        throw new ValueError(`The ${name} of a ${type.name} must be ${property.marshaller.declaration}`);
      return [name, read];
    });
    return Object.fromEntries(entries);
  }

  return {
    declaration: type.name,
    read(value) {
      if (!isPlainObject(value)) return MISMATCH;
      if (type.name !== 'DatePeriod') return readFilter(value);
      const { start, end } = value;
      return start instanceof Instant && end instanceof Instant ? new DatePeriod(start, end) : MISMATCH;
    },
    write(value) {
      const object = value as Record<string, unknown> | null;
      if (!object) return null;
      const written: Record<string, unknown> = {};
      for (const { name, marshaller, implementation } of properties)
        written[name] = marshaller.write(object[implementation]);
      return written;
    },
  };
}

/** Null for a type that TypeScript rules do not have. */
export function marshallerOf({ name, arguments: typeArguments }: ApiTypeName): Marshaller | null {
  const last = typeArguments.at(-1);
  const inner = last && marshallerOf(last);
  if (inner === null) return null;
  if (inner && LISTS.includes(name)) return listMarshaller(inner);
  if (inner && name === 'Nullable') {
    const read = (value: unknown): unknown => (settled(value) === null ? null : inner.read(value));
    return { ...inner, declaration: `${inner.declaration} | null`, read };
  }
  const type = typeNamed(name);
  if (type && recordNames.includes(name)) return recordMarshaller(type);
  if (type?.kind === 'enum') return simple(name, (value) => typeof value === 'string' && type.enumValues.has(value));
  return basics[name] ?? null;
}
