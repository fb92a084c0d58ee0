import {
  ApiError,
  type BodyOf,
  type Draft,
  type IdsOf,
  type ListOperation,
  type Operation,
  type PathIds,
  type QueryOf,
  readWith,
  type ReplyOf,
} from '@wagewright/contracts';
import { parseJson } from '@wagewright/values';

const PAGE_SIZE = 1000;

export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
}

export interface RequestParts<Op extends Operation> {
  readonly query?: Draft<QueryOf<Op>>;
  readonly body?: Draft<BodyOf<Op>>;
}

/** A condition for a list's filter. */
export function equalTo(field: string, value: string | number): string {
  return `${field} eq ${typeof value === 'number' ? value : `'${value.replaceAll("'", "''")}'`}`;
}

function errorBodyOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** Calls the operations of the route table. Amounts arrive as decimals, and a refusal is an `ApiError`. */
export class Client {
  readonly url: string;

  constructor(
    url: string,
    private readonly apiKey: string,
  ) {
    this.url = url.replace(/\/+$/, '');
  }

  async call<Op extends Operation>(operation: Op, ids: IdsOf<Op>, parts: RequestParts<Op> = {}): Promise<ReplyOf<Op>> {
    const text = await this.send(operation, ids, parts.query ?? {}, parts.body);
    return (operation.reply ? readWith(operation.reply, parseJson(text)) : undefined) as ReplyOf<Op>;
  }

  /** All items, page by page. */
  async list<Path extends string, Item>(
    operation: ListOperation<Path, Item>,
    ids: PathIds<Path>,
    filter?: string,
  ): Promise<Item[]> {
    const items: Item[] = [];
    for (;;) {
      const text = await this.send(operation, ids, { filter, top: PAGE_SIZE, skip: items.length });
      const page = readWith(operation.item.array(), parseJson(text));
      items.push(...page);
      if (page.length < PAGE_SIZE) return items;
    }
  }

  private async send({ method, path }: Operation, ids: object, query: object, body?: unknown): Promise<string> {
    const route = path.replace(/\{(\w+)\}/g, (_, name: string) => String(Reflect.get(ids, name)));
    const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null);
    const search = new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]));
    const headers = { 'Api-Key': this.apiKey, ...(body !== undefined && { 'Content-Type': 'application/json' }) };
    try {
      // A redirect would take the key to another host.
      const request = { method, headers, body: JSON.stringify(body), redirect: 'error' } as const;
      const answer = await fetch(`${this.url}${route}?${search}`, request);
      const text = await answer.text();
      if (!answer.ok) throw ApiError.fromBody(answer.status, errorBodyOf(text));
      return text;
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      const reason = error.cause instanceof Error ? error.cause.message : 'check the address and the key';
      throw new ConnectionError(`${this.url} does not answer: ${reason}`, { cause: error });
    }
  }
}
