import { Controller } from '@nestjs/common';
import { ApiError, derivedPayroll, type Lookup, type LookupValue, wholeList } from '@wagewright/contracts';
import { Database, type Session, Sql, sql } from '@wagewright/database';
import {
  comparableKey,
  type DerivedLookup,
  localizedText,
  LookupLibrary,
  type LookupRow,
  mergeRules,
  type PlanLookup,
  type RowSource,
  type Stack,
} from '@wagewright/engine';
import { planLookup } from '@wagewright/payroll';
import { type Command, Handles } from '@wagewright/platform';
import { type Handled, type Listed, listRows, type Row } from '@wagewright/resources';
import { quote } from '@wagewright/values';
import { lookupStore, lookupValueStore } from '../definitions/pay-stores';
import { readLookupRows } from '../plan/lookup-rows';
import { lookupValueDataOf } from '../queries/lookup-sets.controller';
import { PayrollLayers, type StackChoice } from './payroll-layers';

type Routes = typeof derivedPayroll;
type Reply<Name extends keyof Routes> = Handled<Routes[Name]>;

async function lookupStacks(
  layers: PayrollLayers,
  names: readonly string[],
  choice: StackChoice = {},
): Promise<Stack<Lookup>[]> {
  return layers
    .stacks(mergeRules.lookup, await layers.read(lookupStore), choice)
    .filter(([{ name }]) => layers.isNamed(names, name));
}

/** A query of the lookups' values, each from the highest layer that has its key and range. */
function mergedValues(stacks: readonly Stack<Lookup>[], keys: readonly string[]): Sql {
  const ids = stacks.flatMap((stack) => stack.map(({ id }) => id));
  const names = stacks.flatMap((stack) => stack.map(({ name }) => name));
  return sql`
    SELECT * FROM (
      SELECT DISTINCT ON (layer.name, key, "rangeValue") entry.*
      FROM unnest(${ids}::int[], ${names}::text[]) WITH ORDINALITY AS layer (id, name, depth)
        JOIN ${lookupValueStore.table.name} AS entry ON entry."lookupId" = layer.id
      WHERE status = 'Active' AND (${keys.length === 0} OR key = ANY(${keys}))
      ORDER BY layer.name, key, "rangeValue", depth) AS top
    WHERE "overrideType" = 'Active'`;
}

/** The lookup as the engine reads it, so that a query and a rule get the same answer. */
async function openForEngine(
  session: Session,
  [top, ...lower]: Stack<Lookup>,
): Promise<{ lookup: DerivedLookup; source: RowSource }> {
  const rows = new Map<string, LookupRow[]>();
  for (const { id } of [top, ...lower])
    rows.set(String(id), JSON.parse(await readLookupRows(session, id)) as LookupRow[]);
  const layerOf = (lookup: Lookup): PlanLookup => planLookup(lookup, String(lookup.id));
  return {
    lookup: { name: top.name, layers: [layerOf(top), ...lower.map(layerOf)] },
    source: { loadLookupRows: (id) => rows.get(id) ?? [] },
  };
}

function requireNames(names: readonly string[]): readonly string[] {
  if (names.length === 0) throw new ApiError(400, 'Name at least one lookup in lookupNames');
  return names;
}

@Controller()
export class DerivedLookupsController {
  constructor(private readonly database: Database) {}

  @Handles(derivedPayroll.lookups)
  async lookups({ ids, query }: Command<Routes['lookups']>): Reply<'lookups'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    return (await lookupStacks(layers, query.lookupNames, query)).map(([top]) => top);
  }

  @Handles(derivedPayroll.lookupValues)
  async values({ ids, query }: Command<Routes['lookupValues']>): Promise<Listed<LookupValue>> {
    const stacks = await lookupStacks(await PayrollLayers.open(this.database, ids, query), query.lookupNames);
    return listRows(this.database, mergedValues(stacks, query.lookupKeys), lookupValueStore.table.columns, wholeList);
  }

  @Handles(derivedPayroll.lookupData)
  async data({ ids, query }: Command<Routes['lookupData']>): Reply<'lookupData'> {
    const { culture } = query;
    const { columns } = lookupValueStore.table;
    const stacks = await lookupStacks(
      await PayrollLayers.open(this.database, ids, query),
      requireNames(query.lookupNames),
    );
    return Array.fromAsync(stacks, async (stack) => {
      const [{ name, rangeSize }] = stack;
      const rows = await this.database.rows<Row>(
        sql`SELECT ${columns.selection} FROM (${mergedValues([stack], [])}) AS merged ORDER BY id`,
      );
      return { name, culture, rangeSize, values: rows.map((row) => lookupValueDataOf(columns.fromRow(row), culture)) };
    });
  }

  @Handles(derivedPayroll.lookupValueData)
  async valueData({ ids, query }: Command<Routes['lookupValueData']>): Reply<'lookupValueData'> {
    const { lookupName, lookupKey, rangeValue, culture } = query;
    if (lookupKey === null && rangeValue === null) throw new ApiError(400, 'Give a lookupKey, a rangeValue or both');
    const [stack] = await lookupStacks(await PayrollLayers.open(this.database, ids, query), [lookupName]);
    if (!stack) throw new ApiError(404, `There is no lookup ${quote(lookupName)} in this payroll`);
    const { lookup, source } = await openForEngine(this.database, stack);
    const library = new LookupLibrary();
    const key = lookupKey ? comparableKey(lookupKey) : null;
    for (const depth of stack.keys()) {
      const layer = library.layerOf(lookup, depth, source);
      const found = rangeValue ? layer?.byRange(rangeValue, key) : layer?.byKey(key ?? '');
      if (found)
        return {
          key: found.key,
          rangeValue: found.rangeValue,
          value: culture ? localizedText(found, culture) : found.value,
        };
    }
    throw new ApiError(404, `The lookup ${lookup.name} has no such value`);
  }

  @Handles(derivedPayroll.lookupRanges)
  async ranges({ ids, query }: Command<Routes['lookupRanges']>): Reply<'lookupRanges'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    return Array.fromAsync(await lookupStacks(layers, requireNames(query.lookupNames)), async (stack) => {
      const [{ name, rangeMode, rangeSize }] = stack;
      const { lookup, source } = await openForEngine(this.database, stack);
      const scale = new LookupLibrary().scaleOf(lookup, layers.evaluationDate, source);
      return { lookupName: name, rangeMode, rangeSize, brackets: scale.list(query.rangeValue, query.culture) };
    });
  }
}
