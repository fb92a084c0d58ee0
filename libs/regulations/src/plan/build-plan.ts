import { ApiError, type Payroll, type Payrun, type Regulation } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import {
  type ClusterSetNames,
  type PayrunRules,
  type Plan,
  type PlanRegulation,
  type RuleId,
  toTicks,
  type Warning,
} from '@wagewright/engine';
import { contentHash } from '@wagewright/platform';
import { Instant } from '@wagewright/values';
import { caseFieldStore, caseRelationStore, caseStore } from '../definitions/case-stores';
import { collectorStore, lookupStore, wageTypeStore } from '../definitions/pay-stores';
import { payrollLayerStore } from '../definitions/payroll-stores';
import { regulationStore, scriptStore } from '../definitions/regulation-stores';
import { scriptSourcesOf } from '../rules/compilation';
import {
  caseRelationSlots,
  caseSlots,
  collectorSlots,
  payrunSlots,
  places,
  type RuleSlots,
  ruleSourcesOf,
  wageTypeSlots,
  type WithRules,
} from '../rules/rule-slots';
import { compilePlan, type UncompiledRule } from './compile-plan';
import { DefinitionsAt } from './definitions-at';
import { readLayerRegulations, warnOfEmptyLayers, warnOfUnsharedVersions } from './layer-regulations';
import { hashLookupRows, readLookupRows } from './lookup-rows';
import { planCase, planCaseRelation, planCollector, planLookup, planWageType } from './plan-objects';

export interface PlanRequest {
  readonly tenantId: number;
  readonly payroll: Payroll;
  readonly evaluationDate: Instant;
  /** Null for a plan that only checks case changes. */
  readonly payrun: Payrun | null;
}

export interface BuiltPlan {
  readonly plan: Plan;
  /** The plan as JSON, and its hash. */
  readonly content: string;
  readonly hash: string;
  readonly lookupHashes: readonly string[];
  /** Reads in the session that built the plan. */
  loadLookupRows(rowsHash: string): Promise<string>;
  readonly warnings: readonly Warning[];
}

/** Numbers the rules of a plan. */
class RuleList {
  readonly rules: UncompiledRule[] = [];

  add<Prefix extends string>(
    holder: WithRules<NoInfer<Prefix>>,
    slots: RuleSlots<Prefix>,
    name: string,
    regulation: Regulation | null,
  ): (prefix: string) => RuleId {
    const place = regulation ? `${name} of regulation ${regulation.name}` : name;
    const ids = new Map<string, number>();
    for (const [prefix, source] of ruleSourcesOf(holder, slots, regulation)) {
      ids.set(prefix, this.rules.length);
      this.rules.push({
        ...source,
        place,
        regulationId: regulation?.id ?? null,
        namespace: regulation?.namespace ?? null,
      });
    }
    return (prefix) => ids.get(prefix) ?? null;
  }
}

const noRules = (): RuleId => null;

async function planRegulations(
  session: Session,
  regulations: readonly Regulation[],
  definitions: DefinitionsAt,
  rules: RuleList,
  isForPayrun: boolean,
): Promise<PlanRegulation[]> {
  const casesOf = await definitions.read(caseStore, regulations);
  const fieldsOf = await definitions.read(caseFieldStore, regulations.flatMap(casesOf));
  const relationsOf = await definitions.read(caseRelationStore, isForPayrun ? [] : regulations);
  const wageTypesOf = await definitions.read(wageTypeStore, isForPayrun ? regulations : []);
  const collectorsOf = await definitions.read(collectorStore, isForPayrun ? regulations : []);
  const lookupsOf = await definitions.read(lookupStore, regulations);
  const rowsHashes = await hashLookupRows(
    session,
    regulations.flatMap(lookupsOf).map(({ id }) => id),
  );

  return regulations.map((regulation) => ({
    id: regulation.id,
    name: regulation.name,
    version: regulation.version,
    namespace: regulation.namespace,
    validFrom: regulation.validFrom && toTicks(regulation.validFrom),
    created: toTicks(regulation.created ?? Instant.minValue),
    baseRegulations: regulation.baseRegulations,
    cases: casesOf(regulation).map((item) =>
      planCase(
        item,
        fieldsOf(item),
        isForPayrun
          ? noRules
          : rules.add({ ...item, fields: fieldsOf(item) }, caseSlots, places.case(item), regulation),
      ),
    ),
    caseRelations: relationsOf(regulation).map((item) =>
      planCaseRelation(item, rules.add(item, caseRelationSlots, places.caseRelation(item), regulation)),
    ),
    wageTypes: wageTypesOf(regulation).map((item) =>
      planWageType(item, rules.add(item, wageTypeSlots, places.wageType(item), regulation)),
    ),
    collectors: collectorsOf(regulation).map((item) =>
      planCollector(item, rules.add(item, collectorSlots, places.collector(item), regulation)),
    ),
    lookups: lookupsOf(regulation).map((item) => planLookup(item, rowsHashes.get(item.id) ?? '')),
  }));
}

function planPayrunRules(payrun: Payrun | null, rules: RuleList): PayrunRules {
  const ruleOf = payrun ? rules.add(payrun, payrunSlots, places.payrun(payrun), null) : noRules;
  return {
    start: ruleOf('start'),
    employeeAvailable: ruleOf('employeeAvailable'),
    employeeStart: ruleOf('employeeStart'),
    wageTypeAvailable: ruleOf('wageTypeAvailable'),
    employeeEnd: ruleOf('employeeEnd'),
    end: ruleOf('end'),
  };
}

function clusterSetNamesOf(payroll: Payroll): ClusterSetNames {
  return {
    case: payroll.clusterSetCase,
    caseField: payroll.clusterSetCaseField,
    caseValue: payroll.clusterSetCaseValue,
    collector: payroll.clusterSetCollector,
    collectorRetro: payroll.clusterSetCollectorRetro,
    wageType: payroll.clusterSetWageType,
    wageTypeRetro: payroll.clusterSetWageTypeRetro,
    wageTypePeriod: payroll.clusterSetWageTypePeriod,
  };
}

/** Reads and compiles all that a payroll's regulations say at an evaluation date, with a fixed number of queries. */
export async function buildPlan(
  session: Session,
  { tenantId, payroll, evaluationDate, payrun }: PlanRequest,
): Promise<BuiltPlan> {
  const layers = await payrollLayerStore.all(session, { tenantId, payrollId: payroll.id }, sql`status = 'Active'`);
  const definitions = new DefinitionsAt(session, evaluationDate);
  const available = await readLayerRegulations(
    session,
    tenantId,
    payroll,
    layers.map(({ regulationName }) => regulationName),
  );
  const regulations = definitions.known(regulationStore, available);
  const rules = new RuleList();
  const versions = await planRegulations(session, regulations, definitions, rules, payrun !== null);
  const payrunRules = planPayrunRules(payrun, rules);
  const scripts = await scriptStore.table.readBy(
    session,
    'regulationId',
    regulations.map(({ id }) => id),
  );

  const plan = await compilePlan({
    layers: layers
      .toSorted((left, right) => right.level - left.level || right.priority - left.priority)
      .map(({ regulationName, level, priority }) => ({
        regulationName,
        level,
        priority,
        versions: versions.filter(({ name }) => name === regulationName),
      })),
    clusterSets: payroll.clusterSets,
    clusterSetNames: clusterSetNamesOf(payroll),
    payrunRules,
    rules: rules.rules,
    scripts: regulations.flatMap((regulation) =>
      scriptSourcesOf(scripts.get(regulation.id) ?? [], regulation).map((script) => ({
        ...script,
        regulationId: regulation.id,
      })),
    ),
  });

  const content = JSON.stringify(plan);
  const lookupIds = new Map(versions.flatMap(({ lookups }) => lookups).map(({ rowsHash, id }) => [rowsHash, id]));
  return {
    plan,
    content,
    hash: contentHash(content),
    lookupHashes: [...lookupIds.keys()],
    async loadLookupRows(rowsHash) {
      const rows = await readLookupRows(session, lookupIds.get(rowsHash) ?? 0);
      // The sandbox keeps rows by their hash, so other rows must never arrive under it.
      if (contentHash(rows) !== rowsHash)
        throw new ApiError(409, 'A lookup was changed during this request; try again');
      return rows;
    },
    warnings: [
      ...warnOfEmptyLayers(layers, available),
      ...definitions.warnings(),
      ...(await warnOfUnsharedVersions(session, tenantId, available)),
    ],
  };
}
