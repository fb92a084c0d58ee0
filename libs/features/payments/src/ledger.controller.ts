import { Controller } from '@nestjs/common';
import {
  balanceSchema,
  type EntitySchema,
  ledgerEntrySchema,
  type ListQuery,
  openAmountSchema,
  payments,
} from '@wagewright/contracts';
import { Database, sql, type Sql } from '@wagewright/database';
import { ledgerTable, OPEN_AMOUNTS, RELEASED_EMPLOYEES, RELEASES } from '@wagewright/payruns';
import { type Command, Handles } from '@wagewright/platform';
import { Columns, type Handled, type Listed, listRows } from '@wagewright/resources';
import { Ledgers } from './ledgers.service';
import { markReturned, recordPayment } from './recording';

type Routes = typeof payments;
type Reply<Name extends keyof Routes> = Handled<Routes[Name]>;

/** Each account has the names of the employee's latest job. One on which nothing stands is left out. */
function balancesOf(tenantId: number): Sql {
  const sumOf = (kinds: readonly string[]): Sql => sql`coalesce(sum(amount) FILTER (WHERE kind = ANY(${kinds})), 0)`;
  return sql`
    SELECT id, account."employeeId", coalesce(identifier, "employeeIdentifier") AS "employeeIdentifier", "divisionId", account.currency,
      trim(concat("firstName", ' ', "lastName")) AS "employeeName", due, paid, due - paid AS open
    FROM (
      SELECT min(id) AS id, "employeeId", max("employeeIdentifier") AS "employeeIdentifier", "divisionId", currency,
        max("payrunJobId") AS "jobId", ${sumOf(['Due', 'Reversal'])} AS due, -${sumOf(['Payment', 'Return'])} AS paid
      FROM ${ledgerTable.name} WHERE "tenantId" = ${tenantId} GROUP BY "employeeId", "divisionId", currency
    ) AS account LEFT JOIN ${RELEASED_EMPLOYEES} USING ("jobId", "employeeId")
    WHERE due <> 0 OR paid <> 0`;
}

@Controller()
export class LedgerController {
  constructor(
    private readonly database: Database,
    private readonly ledgers: Ledgers,
  ) {}

  @Handles(payments.listBalances)
  listBalances(command: Command<Routes['listBalances']>): Reply<'listBalances'> {
    return this.list(command, balancesOf(command.ids.tenantId), balanceSchema);
  }

  @Handles(payments.listOpenAmounts)
  listOpenAmounts(command: Command<Routes['listOpenAmounts']>): Reply<'listOpenAmounts'> {
    const source = sql`
      SELECT part.*, "divisionId", name AS "payrunJobName" FROM ${OPEN_AMOUNTS} AS part JOIN ${RELEASES} ON "jobId" = "payrunJobId"
      WHERE "tenantId" = ${command.ids.tenantId}`;
    return this.list(command, source, openAmountSchema);
  }

  @Handles(payments.listEntries)
  listEntries(command: Command<Routes['listEntries']>): Reply<'listEntries'> {
    return this.list(
      command,
      sql`SELECT * FROM ${ledgerTable.name} WHERE "tenantId" = ${command.ids.tenantId}`,
      ledgerEntrySchema,
    );
  }

  @Handles(payments.record)
  record(command: Command<Routes['record']>): Reply<'record'> {
    return this.ledgers.write(command, (ledger) => recordPayment(ledger, command.body));
  }

  @Handles(payments.markReturned)
  markReturned(command: Command<Routes['markReturned']>): Reply<'markReturned'> {
    return this.ledgers.write(command, (ledger) =>
      markReturned(ledger, command.ids.ledgerEntryId, command.body.reason),
    );
  }

  private async list<Item>(
    { ids, query }: { readonly ids: { readonly tenantId: number }; readonly query: ListQuery },
    source: Sql,
    schema: EntitySchema<Item>,
  ): Promise<Listed<Item>> {
    await this.ledgers.catchUp(ids.tenantId);
    return listRows(this.database, source, new Columns<Item>(schema), query);
  }
}
