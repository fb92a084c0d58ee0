// Reads stored data through every GET route that the release describes, so that a new release needs no new list.
import { fetchAnswer, type RecordedAnswer } from '../answers';
import type { Platform } from '../../platform';

/** These repeat a part of their object, tell of the program or the caller, or have a test of their own. */
const SKIPPED = /\/attributes\/|\/system\/|\/admin\/(information|reportmethods)$|\/sessions\/current$|\/verification$/;
/** Every job is read through these. */
const OF_A_JOB = /\/jobs\/\{payrunJobId\}/;
/** These say nothing unless optional parameters name an employee, a wage type or the like. The others list all. */
const NEEDS_A_SUBJECT =
  /\/explanation$|\/casetimelines$|\/consolidated\/|\/lookups\/(data|ranges|values\/data)$|\{payrollId\}\/(cases|changes)\//;
const ANSWERS_PER_ROUTE = 2;
const ATTEMPTS_PER_ROUTE = 12;
/** These default to the present. A record gives them a value, or its answers would change with the date. */
const MOMENTS = [
  'evaluationDate',
  'regulationDate',
  'valueDate',
  'periodMoment',
  'cycleMoment',
  'evaluationPeriodDate',
];

interface Parameter {
  readonly name: string;
  readonly in: string;
  readonly required?: boolean;
}

interface OpenApi {
  readonly paths: Record<string, { readonly get?: { readonly parameters?: readonly Parameter[] } }>;
}

/** Values by the name of a query parameter. */
type Query = Readonly<Record<string, string>>;

interface Item {
  readonly id?: number;
  readonly identifier?: string;
}

export interface Crawl {
  readonly answers: RecordedAnswer[];
  /** The routes that no request could be made for, mostly because the samples have no such object. */
  readonly unreadRoutes: string[];
}

/** Reads the routes below one tenant, or those of no tenant. */
class Crawler {
  /** The ids in each list that has been read, by its address. */
  private readonly ids = new Map<string, number[]>();

  constructor(
    private readonly platform: Platform,
    private readonly query: Query,
  ) {}

  /** The addresses of a route, with ids from the lists above it: `/users/{userId}` takes those of `/users`. */
  private *addresses(route: string): Generator<string, void, undefined> {
    const [, list, rest] = /^(.*?)\/\{\w+\}(.*)$/.exec(route) ?? [];
    if (list === undefined) yield route;
    else for (const id of this.ids.get(list) ?? []) yield* this.addresses(`${list}/${id}${rest}`);
  }

  /** The answers that hold something, or else one empty list. */
  async read(route: string, parameters: readonly Parameter[]): Promise<RecordedAnswer[]> {
    const query = new URLSearchParams(
      parameters.flatMap(({ name, in: place, required }): [string, string][] => {
        const value = this.query[name];
        const isWanted = required || MOMENTS.includes(name) || NEEDS_A_SUBJECT.test(route);
        return place === 'query' && isWanted && value !== undefined ? [[name, value]] : [];
      }),
    );
    const answers: RecordedAnswer[] = [];
    for (const address of this.addresses(route).take(ATTEMPTS_PER_ROUTE)) {
      const target = query.size > 0 ? `${address}?${query.toString()}` : address;
      const answer = await fetchAnswer(this.platform, { method: 'GET', route: target });
      if (answer.status >= 500) throw new Error(`GET ${target} answered ${answer.status}: ${answer.body}`);
      if (answer.status !== 200) continue;
      answers.push(answer);
      const items = answer.body.startsWith('[') ? (JSON.parse(answer.body) as (Item | null)[]) : [];
      this.ids.set(
        address,
        items.flatMap((item) => item?.id ?? []),
      );
      if (!OF_A_JOB.test(route) && answers.filter(isFilled).length === ANSWERS_PER_ROUTE) break;
    }
    return answers.some(isFilled) ? answers.filter(isFilled) : answers.slice(0, 1);
  }
}

function isFilled({ body }: RecordedAnswer): boolean {
  return body !== '[]';
}

/** The values for the parameters that a tenant's routes need: its first user, its first employee and their like. */
async function sampleQuery(platform: Platform, tenant: string): Promise<Query> {
  const first = async (list: string): Promise<Item | undefined> =>
    (await platform.call<Item[]>('GET', `${tenant}/${list}`))[0];
  const employee = await first('employees');
  return {
    userId: String((await first('users'))?.id),
    ...(employee && { employeeId: String(employee.id), employeeIdentifier: employee.identifier ?? '' }),
    beforeJobId: String((await first('payruns/jobs'))?.id),
    caseType: 'Employee',
    caseFieldName: 'Salary',
    caseFieldNames: 'Salary',
    wageType: '900',
    lookupName: 'IncomeTax',
    lookupNames: 'IncomeTax',
    rangeValue: '3500',
    value: '1200',
    periodStart: '2026-01-01',
    periodStarts: '2026-01-01',
    periodEnd: '2026-06-30',
    startDate: '2026-01-01',
    endDate: '2026-06-30',
  };
}

export async function crawl(platform: Platform): Promise<Crawl> {
  const { paths } = await platform.call<OpenApi>('GET', '/api/openapi.json');
  // A list is shorter than the routes below it, and so is read before them.
  const routes = Object.keys(paths)
    .filter((route) => paths[route]?.get && !SKIPPED.test(route))
    .sort((one, other) => one.length - other.length);
  const now = new Date().toISOString();
  const moments = Object.fromEntries(MOMENTS.map((name) => [name, now]));
  const answers: RecordedAnswer[] = [];
  const unread = new Set(routes);

  async function read(crawler: Crawler, route: string, address: string): Promise<void> {
    const found = await crawler.read(address, paths[route]?.get?.parameters ?? []);
    // One empty list is enough to hold the route.
    answers.push(...found.filter((answer) => isFilled(answer) || unread.has(route)));
    if (found.length > 0) unread.delete(route);
  }

  const ofNoTenant = new Crawler(platform, moments);
  for (const route of routes.filter((route) => !route.includes('{tenantId}'))) await read(ofNoTenant, route, route);
  for (const { id } of await platform.call<Item[]>('GET', '/api/tenants')) {
    const crawler = new Crawler(platform, { ...moments, ...(await sampleQuery(platform, `/api/tenants/${id}`)) });
    for (const route of routes.filter((route) => route.includes('{tenantId}')))
      await read(crawler, route, route.replace('{tenantId}', String(id)));
  }
  return { answers, unreadRoutes: [...unread] };
}
