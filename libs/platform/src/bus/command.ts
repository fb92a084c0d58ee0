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
  type QueryOf,
  readJsonBody,
  readWith,
  routes,
} from '@wagewright/contracts';
import { Database } from '@wagewright/database';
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
  [...routes, ...Object.values(pings)].map((operation) => [operation.id, operation]),
);

function readIds(operation: Operation, request: BusRequest): Record<string, number> {
  // Results take their ids from a wider range than stored objects do.
  const fieldOf = (name: string): ReturnType<typeof fields.required<number>> =>
    fields.required(name.endsWith('ResultId') ? fields.longId : fields.count);
  const shape = Object.fromEntries(idNamesOf(operation.path).map((name) => [name, fieldOf(name)]));
  return readWith(fields.object(shape), request.ids);
}

function readLoosely(schema: Operation['query'], value: unknown): unknown {
  matchLetterCase(schema, value);
  return readWith(schema, value);
}

function readBody({ body, takesFile }: Operation, request: BusRequest): unknown {
  if (body === null || takesFile) return undefined;
  if (!request.body) throw new ApiError(400, 'The request needs a JSON body');
  return readLoosely(body, readJsonBody(request.body));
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
    const ids = readIds(operation, request);
    await this.checkTenant(request.caller, ids['tenantId']);
    return {
      caller: request.caller,
      ids,
      query: readLoosely(operation.query, request.query),
      body: readBody(operation, request),
      file: { text: request.body ?? '', format: request.bodyFormat },
    };
  }

  private async checkTenant({ tenantIdentifier }: Caller, tenantId: number | undefined): Promise<void> {
    if (tenantId === undefined) {
      if (tenantIdentifier !== null) throw new ApiError(403, 'This needs a credential for all tenants');
      return;
    }
    const tenant = await this.database.prisma.tenant.findUnique({
      where: { id: tenantId },
      select: { identifier: true },
    });
    // Another's tenant looks like an unknown one.
    if (!tenant || (tenantIdentifier !== null && tenantIdentifier !== tenant.identifier)) {
      throw new ApiError(401, `There is no tenant with the id ${tenantId}`);
    }
  }
}
