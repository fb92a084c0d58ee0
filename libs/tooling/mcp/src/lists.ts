import type { Client } from '@wagewright/client';
import type { ListOperation, ListQuery, PathIds } from '@wagewright/contracts';

/** For a list that has no parameter `top`. */
export const DEFAULT_LIST_LENGTH = 1000;
/** No list is longer than this. */
export const MAX_LIST_LENGTH = 5000;

interface ListRequest<Item, Narrowing> {
  /** The server's own condition. It is sent apart from `filter`, so the platform parses each alone. */
  readonly scope?: string | null;
  /** The assistant's. */
  readonly filter?: string | null;
  readonly query?: Partial<Pick<ListQuery, 'status' | 'orderBy'> & Narrowing>;
  /** 0 or less is as many as there may be. */
  readonly top?: number;
  /** What the notice of a cut list adds. */
  readonly cure?: string;
  /** Checked again on what has come back. */
  isInScope?(item: Item): boolean;
}

/** Reads the lists of one tool call, and notes those that it has cut. */
export class Lists {
  constructor(
    private readonly client: Client,
    private readonly notices: string[],
  ) {}

  async read<Path extends string, Item, Narrowing>(
    operation: ListOperation<Path, Item, Narrowing>,
    ids: PathIds<Path>,
    request: ListRequest<Item, Narrowing> = {},
  ): Promise<Item[]> {
    const { scope, filter, top } = request;
    const length = top === undefined ? DEFAULT_LIST_LENGTH : lengthFor(top);
    const query = { ...request.query, apply: scope ? `filter(${scope})` : null, filter, top: length + 1 };
    const found = (await this.client.call<ListOperation>(operation as ListOperation, ids, { query })) as Item[];
    const narrowing = length < MAX_LIST_LENGTH ? 'Narrow it with filter, or raise top.' : 'Narrow it with filter.';
    const items = this.cut(found, length, 'The list', top === undefined ? request.cure : narrowing);
    return items.filter((item) => request.isInScope?.(item) ?? true);
  }

  /** The first item that meets a condition of the server's own. */
  async find<Path extends string, Item, Narrowing>(
    operation: ListOperation<Path, Item, Narrowing>,
    ids: PathIds<Path>,
    filter: string,
  ): Promise<Item | undefined> {
    const [item] = (await this.client.call<ListOperation>(operation as ListOperation, ids, {
      query: { filter, top: 1 },
    })) as Item[];
    return item;
  }

  cut<Item>(items: readonly Item[], length: number, what: string, cure = ''): Item[] {
    if (items.length > length)
      this.notices.push(
        `${what} was cut after ${length} ${length === 1 ? 'item' : 'items'}, and there are more. ${cure}`.trim(),
      );
    return items.slice(0, length);
  }
}

export function lengthFor(top: number): number {
  return top > 0 ? Math.min(top, MAX_LIST_LENGTH) : MAX_LIST_LENGTH;
}
