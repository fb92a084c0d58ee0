import { Controller } from '@nestjs/common';
import { ApiError, type ApiKey, apiKeys, apiKeySchema, type NewApiKey } from '@wagewright/contracts';
import { Database, type Session, sql } from '@wagewright/database';
import { type Command, Handles, type Rights } from '@wagewright/platform';
import { type Listed, listRows, Table, unsaved } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { tenantStore } from '../stores';
import { hashSecret, newApiKey } from './secrets';

const keyTable = new Table('case', 'ApiKey', apiKeySchema);
const HINT_LENGTH = 4;

/** Null for a key that is unknown or revoked. */
export async function findKeyRights(session: Session, key: string): Promise<Rights | null> {
  const found = await session.prisma.apiKey.findUnique({ where: { hash: hashSecret(key), status: 'Active' } });
  return found && { tenantId: found.tenantId, isReadOnly: found.readOnly, user: null };
}

@Controller()
export class ApiKeysController {
  constructor(private readonly database: Database) {}

  @Handles(apiKeys.list)
  list({ query }: Command<typeof apiKeys.list>): Promise<Listed<ApiKey>> {
    return listRows(this.database, sql`SELECT * FROM ${keyTable.name}`, keyTable.columns, query);
  }

  @Handles(apiKeys.create)
  create({ body }: Command<typeof apiKeys.create>): Promise<NewApiKey> {
    const key = newApiKey();
    const created = now();
    const draft: ApiKey = { ...unsaved, ...body, created, updated: created, hint: key.slice(-HINT_LENGTH) };
    return this.database.transaction(async (transaction) => {
      if (body.tenantId !== null) await tenantStore.get(transaction, {}, body.tenantId);
      const [stored = draft] = await keyTable.insert(transaction, [draft], () => ({ hash: hashSecret(key) }));
      return { ...stored, key };
    });
  }

  @Handles(apiKeys.revoke)
  async revoke({ ids }: Command<typeof apiKeys.revoke>): Promise<void> {
    const data = { status: 'Inactive', updated: now().ticks };
    const { count } = await this.database.prisma.apiKey.updateMany({ where: { id: ids.keyId }, data });
    if (count === 0) throw new ApiError(400, `There is no API key with the id ${ids.keyId}`);
  }
}
