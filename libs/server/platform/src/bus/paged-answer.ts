/** A list that may be too long to hold in memory. It is written page by page, and the gateway streams it. */
export class PagedAnswer<Item> {
  constructor(
    /** Calls `emit` for each page, in order. */
    readonly produce: (emit: (page: Item[]) => Promise<void>) => Promise<void>,
    /** With it, the answer is `{ count, items }`. */
    readonly count: number | null = null,
  ) {}
}
