import { Injectable } from '@nestjs/common';
import {
  ApiError,
  calendarQueries,
  type DataTable,
  fields,
  idNamesOf,
  isListOperation,
  limits,
  type Operation,
  readJsonBody,
  readWith,
  regulationQueries,
  routes,
  TENANT,
  tenants,
} from '@wagewright/contracts';
import { Bus, type BusReply, type Caller, Parcels } from '@wagewright/platform';
import { type Json, parseJson, quote } from '@wagewright/values';
import { z } from 'zod';
import { type Argument, dataTableOf } from './data-table';

const BARRED: readonly Operation[] = [
  calendarQueries.getValue,
  regulationQueries.listSystemActions,
  regulationQueries.listSystemProperties,
];
const LIST_OPTIONS = ['status', 'filter', 'orderBy', 'select', 'top', 'skip'];

/** Every operation that reads within a tenant. */
const queries = new Map(
  routes
    .filter((operation) => operation.method === 'GET' && operation.isRead && !BARRED.includes(operation))
    .filter(
      (operation) => !operation.sendsDocument && (operation.path.startsWith(TENANT) || operation === tenants.list),
    )
    .map((operation) => [operation.id, operation]),
);

export const queryNames: readonly string[] = [...queries.keys()].sort();

export interface QueryRequest {
  readonly caller: Caller;
  readonly tenantId: number;
  readonly methodName: string;
  readonly culture: string | null;
  /** Names count in any letter case, and the last of a name wins. */
  readonly parameters: readonly (readonly [name: string, text: string | null])[];
  /** With it, an argument that is not of its type is left out and told here. Without, it is refused. */
  readonly onUnreadable?: (name: string) => void;
}

export function queryNamed(methodName: string): Operation {
  const operation = queries.get(methodName);
  if (!operation)
    throw new ApiError(400, `There is no query ${quote(methodName)}; /api/admin/reportmethods lists them`);
  return operation;
}

/** A list of values comes as JSON text. */
function queryValueOf(field: z.core.$ZodType, text: string): string | string[] {
  if (fields.fieldInfoOf(field).kind !== 'json' || !text.startsWith('[')) return text;
  return readWith(fields.list(fields.required(fields.text)), readJsonBody(text));
}

function isReadable({ field, text }: Argument): boolean {
  const { kind } = fields.fieldInfoOf(field);
  return kind === 'text' || kind === 'json' || z.safeParse(field, text).success;
}

function idFieldOf(name: string): z.ZodType {
  return name.endsWith('Name') ? fields.required(fields.name) : fields.required(fields.id);
}

/** Runs the reading operations by their names, with the caller's rights, and gives tables. */
@Injectable()
export class NamedQueries {
  constructor(
    private readonly bus: Bus,
    private readonly parcels: Parcels,
  ) {}

  async run({ caller, tenantId, methodName, culture, parameters, onUnreadable }: QueryRequest): Promise<DataTable> {
    const operation = queryNamed(methodName);
    const texts = new Map(parameters.map(([name, text]) => [name.toLowerCase(), text]));
    texts.set('tenantid', String(tenantId));
    const argumentsFor = (shape: z.ZodRawShape): Argument[] =>
      Object.entries(shape).flatMap(([name, field]) => {
        const text = texts.get(name.toLowerCase());
        return text && name !== 'result' && name !== 'apply' ? [{ name, field, text }] : [];
      });
    const inPath = argumentsFor(Object.fromEntries(idNamesOf(operation.path).map((name) => [name, idFieldOf(name)])));
    const offered = argumentsFor((operation.query as z.ZodObject).shape);
    const inQuery = onUnreadable ? offered.filter(isReadable) : offered;
    for (const argument of offered) if (!inQuery.includes(argument)) onUnreadable?.(argument.name);

    const reply = await this.bus.request(operation, {
      // Whatever the credential, a query sees one tenant.
      caller: { ...caller, tenantId },
      ids: Object.fromEntries(inPath.map(({ name, text }) => [name, text])),
      query: Object.fromEntries(inQuery.map(({ name, field, text }) => [name, queryValueOf(field, text)])),
      body: null,
      bodyFormat: 'json',
    });
    const answer = await this.read(reply);
    if (reply.status >= 300) throw ApiError.fromBody(reply.status, answer);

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
    return dataTableOf(operation, answer ?? [], given, culture);
  }

  /** A table is built whole, unlike a list. */
  private async read(reply: BusReply): Promise<Json> {
    let text = '';
    for await (const piece of this.parcels.piecesOf(reply)) {
      text += piece;
      if (text.length <= limits.queryAnswerBytes) continue;
      await this.parcels.discard(reply.pieceIds ?? []);
      throw new ApiError(
        400,
        'The table would be larger than 64 MB; narrow it with Filter, or page it with Top and Skip',
      );
    }
    return parseJson(text || 'null');
  }
}
