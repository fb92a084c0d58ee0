import { Injectable, type PipeTransform } from '@nestjs/common';
import {
  ApiError,
  type BodyOf,
  fields,
  idNamesOf,
  type IdsOf,
  matchLetterCase,
  type Operation,
  pings,
  premiumAgentCall,
  type QueryOf,
  readJsonBody,
  readWith,
  routes,
  TENANT,
} from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { quote } from '@wagewright/values';
import { z } from 'zod';
import { checkOwnName, checkRights } from './access';
import type { BusRequest, Caller, Packet } from './messages';
import { Parcels } from './parcels';

/** A request that has been read and checked. Its tenant exists, and the caller may reach it. */
export interface Command<Op extends Operation = Operation> {
  readonly caller: Caller;
  readonly ids: IdsOf<Op>;
  readonly query: QueryOf<Op>;
  readonly body: BodyOf<Op>;
  /** Instead of `body`, for an operation that takes a file. */
  readonly file: { readonly text: string; readonly format: 'json' | 'yaml' };
}

const operationsById = new Map<string, Operation>(
  [...routes, ...Object.values(pings), premiumAgentCall].map((operation) => [operation.id, operation]),
);

function idFieldOf(name: string): z.ZodType<number | string> {
  if (name.endsWith('Name')) return fields.required(fields.name);
  // Results take their ids from a wider range than stored objects do.
  return fields.required(name.endsWith('ResultId') ? fields.longId : fields.count);
}

function readIds(operation: Operation, request: BusRequest): Record<string, number | string> {
  const shape = Object.fromEntries(idNamesOf(operation.path).map((name) => [name, idFieldOf(name)]));
  return readWith(fields.object(shape), request.ids);
}

function readLoosely(schema: Operation['query'], value: unknown): unknown {
  matchLetterCase(schema, value);
  return readWith(schema, value);
}

/** Left out in silence, these would widen the answer. */
function refuseUnsupportedOptions({ query }: BusRequest): void {
  const option = Object.keys(query).find((name) => /^(\$.*|expand|search|compute)$/i.test(name));
  if (option === undefined) return;
  throw new ApiError(
    400,
    `The query option ${quote(option)} is not supported. Lists take filter, orderBy, select, apply, top and skip, without a $`,
  );
}

function readBody({ body, takesFile }: Operation, request: BusRequest): unknown {
  if (body === null || takesFile) return undefined;
  if (request.body) return readLoosely(body, readJsonBody(request.body));
  if (body.safeParse(null).data !== null) throw new ApiError(400, 'The request needs a JSON body');
  return null;
}

@Injectable()
export class CommandPipe implements PipeTransform<Packet<BusRequest>, Promise<Command>> {
  constructor(
    private readonly parcels: Parcels,
    private readonly database: Database,
  ) {}

  async transform(packet: Packet<BusRequest>): Promise<Command> {
    const request = await this.parcels.unpack(packet);
    const operation = operationsById.get(request.operationId);
    if (!operation) throw new ApiError(404, `There is no operation ${request.operationId}`);
    const { caller } = request;
    checkRights(caller, operation);
    const ids = readIds(operation, request);
    if (typeof ids['tenantId'] === 'number') await this.checkTenant(caller, ids['tenantId'], operation);
    refuseUnsupportedOptions(request);
    const command = {
      caller,
      ids,
      query: readLoosely(operation.query, request.query),
      body: readBody(operation, request),
      file: { text: request.body ?? '', format: request.bodyFormat },
    };
    checkOwnName(caller, command);
    return command;
  }

  /** Another's tenant looks like an unknown one. */
  private async checkTenant(caller: Caller, id: number, { path }: Operation): Promise<void> {
    const isReachable = (caller.tenantId ?? id) === id;
    const tenant =
      isReachable && (await this.database.prisma.tenant.findUnique({ where: { id }, select: { identifier: true } }));
    // To its own routes a tenant is an object like any other.
    const isBelowTenant = path !== TENANT;
    const fitsClaim = tenant && (!isBelowTenant || (caller.claimedTenant ?? tenant.identifier) === tenant.identifier);
    if (!fitsClaim) throw new ApiError(isBelowTenant ? 401 : 400, `There is no tenant with the id ${id}`);
  }
}
