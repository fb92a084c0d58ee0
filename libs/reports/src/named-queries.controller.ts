import { Controller } from '@nestjs/common';
import {
  ApiError,
  calendarQueries,
  type DataTable,
  fields,
  idNamesOf,
  isListOperation,
  namedQueries,
  type Operation,
  readJsonBody,
  readWith,
  regulationQueries,
  routes,
  TENANT,
  tenants,
} from '@wagewright/contracts';
import { Bus, type BusReply, type Command, Handles, Parcels } from '@wagewright/platform';
import { type Json, parseJson, quote } from '@wagewright/values';
import { z } from 'zod';
import { type Argument, dataTableOf } from './data-table';

const BARRED: readonly Operation[] = [
  calendarQueries.getValue,
  regulationQueries.listSystemActions,
  regulationQueries.listSystemProperties,
];
const LIST_OPTIONS = ['status', 'filter', 'orderBy', 'select', 'top', 'skip'];
/** A table is built whole, unlike a list. */
const MAX_ANSWER_LENGTH = 64 * 1024 * 1024;

/** Every operation that reads within a tenant. */
const queries = new Map(
  routes
    .filter((operation) => operation.method === 'GET' && operation.isRead && !BARRED.includes(operation))
    .filter((operation) => operation.path.startsWith(TENANT) || operation === tenants.list)
    .map((operation) => [operation.id, operation]),
);

/** A list of values comes as JSON text. */
function queryValueOf(field: z.core.$ZodType, text: string): string | string[] {
  if (fields.fieldInfoOf(field).kind !== 'json' || !text.startsWith('[')) return text;
  return readWith(fields.list(fields.required(fields.text)), readJsonBody(text));
}

@Controller()
export class NamedQueriesController {
  constructor(
    private readonly bus: Bus,
    private readonly parcels: Parcels,
  ) {}

  @Handles(namedQueries.list)
  list(): string[] {
    return [...queries.keys()].sort();
  }

  @Handles(namedQueries.execute)
  async execute({ caller, ids, query, body }: Command<typeof namedQueries.execute>): Promise<DataTable> {
    const operation = queries.get(query.methodName);
    if (!operation)
      throw new ApiError(400, `There is no query ${quote(query.methodName)}; /api/admin/reportmethods lists them`);
    const texts = new Map(Object.entries(body ?? {}).map(([name, text]) => [name.toLowerCase(), text]));
    texts.set('tenantid', String(ids.tenantId));
    const argumentsFor = (shape: z.ZodRawShape): Argument[] =>
      Object.entries(shape).flatMap(([name, field]) => {
        const text = texts.get(name.toLowerCase());
        return text && name !== 'result' && name !== 'apply' ? [{ name, field, text }] : [];
      });
    const idField = (name: string): z.ZodType =>
      name.endsWith('Name') ? fields.required(fields.name) : fields.required(fields.id);
    const inPath = argumentsFor(Object.fromEntries(idNamesOf(operation.path).map((name) => [name, idField(name)])));
    const inQuery = argumentsFor((operation.query as z.ZodObject).shape);

    const reply = await this.bus.request(operation, {
      // Whatever the credential, a query sees one tenant.
      caller: { ...caller, tenantId: ids.tenantId },
      ids: Object.fromEntries(inPath.map(({ name, text }) => [name, text])),
      query: Object.fromEntries(inQuery.map(({ name, field, text }) => [name, queryValueOf(field, text)])),
      body: null,
      bodyFormat: 'json',
    });
    const answer = await this.read(reply);
    if (reply.status !== 200) throw ApiError.fromBody(reply.status, answer);

    const options = inQuery.filter(({ name }) => LIST_OPTIONS.includes(name));
    const asOne = {
      name: 'query',
      field: fields.optional(fields.text),
      text: JSON.stringify(Object.fromEntries(options.map(({ name, text }) => [name, text]))),
    };
    const given = [
      ...inPath,
      ...inQuery.filter((argument) => !options.includes(argument)),
      ...(isListOperation(operation) ? [asOne] : []),
    ];
    return dataTableOf(operation, answer, given, query.culture);
  }

  private async read(reply: BusReply): Promise<Json> {
    let text = '';
    for await (const piece of this.parcels.piecesOf(reply)) {
      text += piece;
      if (text.length <= MAX_ANSWER_LENGTH) continue;
      await this.parcels.discard(reply.pieceIds ?? []);
      throw new ApiError(
        400,
        'The table would be larger than 64 MB; narrow it with Filter, or page it with Top and Skip',
      );
    }
    return parseJson(text);
  }
}
