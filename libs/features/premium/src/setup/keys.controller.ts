import { Controller } from '@nestjs/common';
import { ApiError, type NewPremiumKey, type PremiumKey, premiumKeys } from '@wagewright/contracts';
import { Database, sql } from '@wagewright/database';
import { type Command, Handles } from '@wagewright/platform';
import { type Listed, listRows } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { addKey, keyTable } from './agent-keys';

type Routes = typeof premiumKeys;

@Controller()
export class KeysController {
  constructor(private readonly database: Database) {}

  @Handles(premiumKeys.list)
  list({ ids, query }: Command<Routes['list']>): Promise<Listed<PremiumKey>> {
    const source = sql`SELECT * FROM ${keyTable.name} WHERE "tenantId" = ${ids.tenantId}`;
    return listRows(this.database, source, keyTable.columns, query);
  }

  @Handles(premiumKeys.create)
  create({ ids, body }: Command<Routes['create']>): Promise<NewPremiumKey> {
    return this.database.transaction((transaction) => addKey({ transaction, ids, now: now() }, body, null));
  }

  @Handles(premiumKeys.revoke)
  async revoke({ ids: { tenantId, premiumKeyId: id } }: Command<Routes['revoke']>): Promise<void> {
    const data = { status: 'Inactive', updated: now().ticks };
    const { count } = await this.database.prisma.premiumKey.updateMany({ where: { id, tenantId }, data });
    if (count === 0) throw new ApiError(400, `There is no premium key with the id ${id}`);
  }
}
