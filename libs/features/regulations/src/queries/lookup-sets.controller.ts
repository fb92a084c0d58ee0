import { Controller } from '@nestjs/common';
import {
  type Lookup,
  type LookupSet,
  lookupSets,
  type LookupValue,
  type LookupValueData,
  wholeList,
} from '@wagewright/contracts';
import { Database, type Session, sql } from '@wagewright/database';
import { localizedText } from '@wagewright/engine';
import { type Command, Handles, Settings } from '@wagewright/platform';
import { at, list, type Listed, ResourceRoutes, saveNew, saveOne, type WriteContext } from '@wagewright/resources';
import { lookupStore, lookupValueStore } from '../definitions/pay-stores';

type Routes = typeof lookupSets;

export function lookupValueDataOf(
  { key, value, rangeValue, valueLocalizations }: LookupValue,
  culture: string | null,
): LookupValueData {
  return {
    key,
    rangeValue,
    value: culture ? localizedText({ value, localizations: valueLocalizations }, culture) : value,
  };
}

async function withValues(lookups: readonly Lookup[], session: Session): Promise<LookupSet[]> {
  const values = await lookupValueStore.table.readBy(
    session,
    'lookupId',
    lookups.map(({ id }) => id),
  );
  return lookups.map((lookup) => ({ ...lookup, values: values.get(lookup.id) ?? [] }));
}

async function addSet(context: WriteContext, { values, ...lookup }: LookupSet): Promise<void> {
  const { transaction, ids } = context;
  const stored =
    lookup.id === 0 ? await saveOne(lookupStore, context, lookup) : await lookupStore.get(transaction, ids, lookup.id);
  // Clients send back the ids that the values had before they deleted the lookup.
  const newValues = values.map((value) => ({ ...value, id: 0 }));
  await at(['values'], () =>
    saveNew(lookupValueStore, { ...context, ids: { ...ids, lookupId: stored.id } }, newValues),
  );
}

@Controller()
export class LookupSetsController {
  private readonly lookups: ResourceRoutes<Lookup>;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.lookups = new ResourceRoutes(
      database,
      { auditedGroups: [], webhookNetworks: settings.webhookNetworks },
      lookupStore,
    );
  }

  @Handles(lookupSets.list)
  async list({ ids, query }: Command<Routes['list']>): Promise<Listed<LookupSet>> {
    await lookupStore.checkParents(this.database, ids);
    const source = sql`SELECT * FROM ${lookupStore.table.name} WHERE ${lookupStore.ownedBy(ids)}`;
    return list(
      this.database,
      { source, columns: lookupStore.table.columns, complete: withValues, pageSize: 1 },
      query,
    );
  }

  @Handles(lookupSets.get)
  async get(command: Command<Routes['get']>): Promise<LookupSet | undefined> {
    return (await withValues([await this.lookups.get(command)], this.database))[0];
  }

  @Handles(lookupSets.create)
  create(command: Command<Routes['create']>): Promise<void> {
    return this.lookups.write(command, async (context) => {
      for (const [index, set] of command.body.entries()) await at([index], () => addSet(context, set));
    });
  }

  @Handles(lookupSets.remove)
  remove(command: Command<Routes['remove']>): Promise<void> {
    return this.lookups.remove(command);
  }

  @Handles(lookupSets.getData)
  async getData({ ids, query }: Command<Routes['getData']>): Promise<Listed<LookupValueData>> {
    await lookupValueStore.checkParents(this.database, ids);
    const { name, columns } = lookupValueStore.table;
    const source = sql`SELECT * FROM ${name} WHERE ${lookupValueStore.ownedBy(ids)} AND status = 'Active' AND "overrideType" = 'Active'`;
    const complete = (values: LookupValue[]): LookupValueData[] =>
      values.map((value) => lookupValueDataOf(value, query.culture));
    return list(this.database, { source, columns, complete }, wholeList);
  }
}
