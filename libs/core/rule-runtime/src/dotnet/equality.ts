import { isScriptObject } from '../scripts/script-object';

export interface Equatable {
  equals(other: unknown): boolean;
}

export function isEquatable(value: unknown): value is Equatable {
  return typeof value === 'object' && value !== null && 'equals' in value;
}

/** `object.Equals`: by content where the type has one, else by reference. */
export function areEqual(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (isScriptObject(left) || isScriptObject(right)) return isScriptObject(left) && left.equals(right);
  if (!isEquatable(left) || !isEquatable(right)) return false;
  return (right instanceof left.constructor || left instanceof right.constructor) && left.equals(right);
}
