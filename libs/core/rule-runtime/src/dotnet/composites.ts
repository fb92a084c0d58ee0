import { box } from './boxing';
import { areEqual } from './equality';
import { toLocalText } from './text-format';
import type { TypeArgument } from './type-argument';

/** A value made of others, which never change, and equal to any of its kind with equal items. */
export abstract class Composite {
  constructor(
    readonly type: TypeArgument,
    readonly items: readonly unknown[],
  ) {}

  /** The items boxed as `object`, so that each keeps its C# type. */
  get boxedItems(): unknown[] {
    return this.type.arguments.map((type, index) => box(type, this.items[index]));
  }

  equals(other: Composite): boolean {
    const isAlike = this.type.name === other.type.name && this.items.length === other.items.length;
    return isAlike && this.items.every((item, index) => areEqual(item, other.items[index]));
  }
}

export class ValueTuple extends Composite {
  with(index: number, item: unknown): ValueTuple {
    return new ValueTuple(this.type, this.items.with(index, item));
  }

  override toString(): string {
    return `(${this.boxedItems.map((item) => toLocalText(item)).join(', ')})`;
  }
}

export function membersText(members: readonly (readonly [name: string, value: unknown])[]): string {
  const texts = members.map(([name, value]) => `${name} = ${toLocalText(value)}`);
  return texts.length === 0 ? '{ }' : `{ ${texts.join(', ')} }`;
}

export class AnonymousObject extends Composite {
  constructor(
    type: TypeArgument,
    items: readonly unknown[],
    private readonly names: readonly string[],
  ) {
    super(type, items);
  }

  get members(): [name: string, value: unknown][] {
    return this.boxedItems.map((item, index) => [this.names[index] ?? '', item]);
  }

  override toString(): string {
    return membersText(this.members);
  }
}
