import {
  ApiError,
  type BodyOf,
  type DocumentHead,
  type Draft,
  fields,
  type IdsOf,
  type ListOperation,
  type ListQuery,
  noticesHeader,
  type Operation,
  type PathIds,
  type QueryOf,
  readWith,
  type ReplyOf,
  sessions,
} from '@wagewright/contracts';
import { parseJson } from '@wagewright/values';

const PAGE_SIZE = 1000;

export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
}

export interface RequestParts<Op extends Operation> {
  readonly query?: Draft<QueryOf<Op>>;
  readonly body?: Draft<BodyOf<Op>>;
  /** For a POST: a repeat with the same key gets the first answer, and has no second effect. */
  readonly idempotencyKey?: string;
}

export interface Page<Item> {
  readonly count: number;
  readonly items: Item[];
}

export interface Download extends DocumentHead {
  readonly content: ReadableStream<Uint8Array>;
}

/** An API key, a bearer token, or nothing for signing in. */
export type Credential = string | { readonly token: string } | null;

function headersOf(credential: Credential, { body, idempotencyKey }: RequestParts<Operation>): Record<string, string> {
  const headers: Record<string, string> = {};
  if (typeof credential === 'string') headers['Api-Key'] = credential;
  else if (credential) headers['Authorization'] = `Bearer ${credential.token}`;
  if (body !== undefined) headers['Content-Type'] = 'application/json';
  if (idempotencyKey !== undefined) headers['Idempotency-Key'] = idempotencyKey;
  return headers;
}

/** The path and query of a request. A list of values repeats its key. */
export function routeOf(path: string, ids: object, query: object = {}): string {
  const route = path.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(String(Reflect.get(ids, name))));
  const search = new URLSearchParams();
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values as unknown].flat())
      if (value !== undefined && value !== null) search.append(name, String(value));
  }
  return search.size > 0 ? `${route}?${search}` : route;
}

/** A condition for a list's filter. */
export function equalTo(field: string, value: string | number): string {
  return `${field} eq ${typeof value === 'number' ? value : `'${value.replaceAll("'", "''")}'`}`;
}

function noticesIn(headers: Headers): string[] {
  return JSON.parse(decodeURIComponent(headers.get(noticesHeader) ?? '[]')) as string[];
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
    private readonly credential: Credential,
    private readonly transport: (url: string, request: RequestInit) => Promise<Response> = (...parts) =>
      fetch(...parts),
  ) {
    this.url = url.replace(/\/+$/, '');
  }

  async call<Op extends Operation>(operation: Op, ids: IdsOf<Op>, parts: RequestParts<Op> = {}): Promise<ReplyOf<Op>> {
    const text = await this.send(operation, ids, parts as RequestParts<Operation>);
    return (operation.reply ? readWith(operation.reply, parseJson(text)) : undefined) as ReplyOf<Op>;
  }

  /** The same client, with its requests sent by another function than `fetch`. */
  through(transport: (url: string, request: RequestInit) => Promise<Response>): Client {
    return new Client(this.url, this.credential, transport);
  }

  /** The same client, which also passes on what each answer's header `Wagewright-Notices` says. */
  withNotices(listener: (notice: string) => void): Client {
    return this.through(async (url, request) => {
      const answer = await this.transport(url, request);
      noticesIn(answer.headers).forEach((notice) => listener(notice));
      return answer;
    });
  }

  /** A client for the same platform that acts as this user. */
  async signIn(body: BodyOf<typeof sessions.signIn>): Promise<Client> {
    const { token } = await this.call(sessions.signIn, {}, { body });
    return new Client(this.url, { token });
  }

  /** The bare answer to a route, whatever its status. */
  async request(
    method: string,
    route: string,
    parts: RequestParts<Operation> = {},
  ): Promise<{ status: number; text: string }> {
    return this.exchange(method, route, parts, async (answer) => ({
      status: answer.status,
      text: await answer.text(),
    }));
  }

  /** Calls an operation that answers with a file. Read `content` to its end, or cancel it. */
  download<Op extends Operation>(operation: Op, ids: IdsOf<Op>, parts: RequestParts<Op> = {}): Promise<Download> {
    const route = routeOf(operation.path, ids, (parts.query ?? {}) as object);
    return this.exchange(operation.method, route, parts as RequestParts<Operation>, async (answer) => {
      const { status, headers } = answer;
      if (status >= 300) throw ApiError.fromBody(status, errorBodyOf(await answer.text()));
      return {
        contentType: headers.get('Content-Type') ?? '',
        fileName: /filename="([\w.-]+)"/.exec(headers.get('Content-Disposition') ?? '')?.[1] ?? 'document',
        notices: noticesIn(headers),
        content: answer.body ?? new Blob([]).stream(),
      };
    });
  }

  private async exchange<Result>(
    method: string,
    route: string,
    parts: RequestParts<Operation>,
    read: (answer: Response) => Promise<Result>,
  ): Promise<Result> {
    try {
      // A redirect would take the key to another host.
      const request = {
        method,
        headers: headersOf(this.credential, parts),
        body: JSON.stringify(parts.body),
        redirect: 'error',
      } as const;
      return await read(await this.transport(this.url + route, request));
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      const reason = error.cause instanceof Error ? error.cause.message : 'check the address and the key';
      throw new ConnectionError(`${this.url} does not answer: ${reason}`, { cause: error });
    }
  }

  /** All items, page by page. `options` is a filter, or the query's other parameters. */
  async list<Path extends string, Item, Narrowing>(
    operation: ListOperation<Path, Item, Narrowing>,
    ids: PathIds<Path>,
    options: string | Draft<Pick<ListQuery, 'status' | 'filter' | 'orderBy'> & Narrowing> = '',
  ): Promise<Item[]> {
    const query = typeof options === 'string' ? { filter: options || null } : options;
    const items: Item[] = [];
    for (;;) {
      const text = await this.send(operation, ids, {
        query: { ...(query as object), top: PAGE_SIZE, skip: items.length },
      });
      const page = readWith(operation.item.array(), parseJson(text));
      items.push(...page);
      if (page.length < PAGE_SIZE) return items;
    }
  }

  /** One page of a list, and how many items there are in all. */
  async page<Path extends string, Item, Narrowing>(
    operation: ListOperation<Path, Item, Narrowing>,
    ids: PathIds<Path>,
    query: Draft<Omit<ListQuery, 'result'> & Narrowing>,
  ): Promise<Page<Item>> {
    const text = await this.send(operation, ids, { query: { ...(query as object), result: 'ItemsWithCount' } });
    const schema = fields.object({ count: fields.required(fields.count), items: operation.item.array() });
    return readWith(schema, parseJson(text));
  }

  private async send({ method, path }: Operation, ids: object, parts: RequestParts<Operation>): Promise<string> {
    const { status, text } = await this.request(method, routeOf(path, ids, parts.query ?? {}), parts);
    if (status >= 300) throw ApiError.fromBody(status, errorBodyOf(text));
    return text;
  }
}
