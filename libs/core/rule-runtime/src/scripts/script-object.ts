import type { ClassPart } from './compiled-script';

export const CLASS = Symbol('class');

export type Fields = Record<string, unknown>;

/** An instance of a script's class. It holds its fields under their keys. */
export interface ScriptObject extends Fields {
  readonly [CLASS]: ClassPart;
  equals(other: unknown): boolean;
}

export function isScriptObject(value: unknown): value is ScriptObject {
  return typeof value === 'object' && value !== null && CLASS in value;
}

/** A type's name as its author would write it. */
export function shownName(typeName: string): string {
  return typeName.replace(/^global::|`\d+/g, '');
}
