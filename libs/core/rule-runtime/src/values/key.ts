import { toJson } from './plain-values';

/** A lookup key of several parts. */
export class Key {
  constructor(private readonly values: readonly unknown[]) {}

  static toText(key: Key): string {
    return key.toString();
  }

  toString(): string {
    return JSON.stringify(this.values.filter((value) => value !== null).map(toJson));
  }
}
