import { type FieldInfo, fields, type Resource } from '@wagewright/contracts';
import { z } from 'zod';
import type { AccountOwner } from '../accounts/account-kinds';
import { inWords } from '../format/words';

export type Properties = Readonly<Record<string, unknown>>;

export interface Option {
  readonly value: string | number;
  readonly label: string;
}

/** What a form says of a property beyond its schema. */
interface PropertyHint {
  readonly label?: string;
  readonly description?: string;
  readonly options?: readonly Option[];
  readonly isHidden?: boolean;
  readonly isWide?: boolean;
  /** Proposed for the entries of a map, which is then never folded away. */
  readonly usualNames?: readonly string[];
  /** The map holds a bank account, which gets fields of its own and is checked before it is saved. */
  readonly accountOwner?: AccountOwner;
  /** The property is edited in the code editor. */
  readonly isCode?: boolean;
}
export type PropertyHints = Readonly<Record<string, PropertyHint>>;

export interface Property extends PropertyHint {
  readonly name: string;
  readonly label: string;
  readonly info: FieldInfo;
  /** An enum that may be left empty. */
  readonly isNullable: boolean;
}

const SET_BY_SERVER = ['id', 'created', 'updated'];
const SELDOM_USED =
  /Localizations$|^clusterSet|^(attributes|valueAttributes|clusters|nameSynonyms|culture|calendar|tags)$/;

export function isRule({ name }: Pick<Property, 'name'>): boolean {
  return /(Expression|Actions)$/.test(name);
}

export function isSeldomUsed({ name, info, options, usualNames }: Property): boolean {
  return SELDOM_USED.test(name) && !info.isRequired && !options && !usualNames;
}

/** The properties of a resource that a user can set, with the status last. */
export function listProperties({ schema }: Resource, hints: PropertyHints): Property[] {
  return Object.entries(schema.shape)
    .filter(([name]) => !SET_BY_SERVER.includes(name) && !hints[name]?.isHidden)
    .sort(([left], [right]) => Number(left === 'status') - Number(right === 'status'))
    .map(([name, field]) => ({
      name,
      label: inWords(name.replace(/Id$/, '')),
      info: fields.fieldInfoOf(field),
      isNullable: z.safeParse(field, null).data === null,
      ...hints[name],
    }));
}

/** A new object as the schema's defaults make it. */
export function defaultValues({ schema }: Resource): Properties {
  return Object.fromEntries(
    Object.entries(schema.shape).map(([name, field]) => [name, z.safeParse(field, null).data ?? null]),
  );
}

/** A property as it is written in a table. */
export function textOfProperty(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return value;
  const isListOfText = Array.isArray(value) && value.every((item) => typeof item === 'string');
  return isListOfText ? value.join(', ') : JSON.stringify(value);
}

export function toIdOptions(items: readonly { id: number; name: string }[] | undefined): Option[] {
  return (items ?? []).map(({ id, name }) => ({ value: id, label: name }));
}

export function toNameOptions(items: readonly { name: string }[] | undefined): Option[] {
  return [...new Set((items ?? []).map(({ name }) => name))].map((name) => ({ value: name, label: name }));
}
