import type { Payroll, PayrollLayer, Payrun, Regulation } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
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
import {
  caseRelationSlots,
  caseSlots,
  collectorSlots,
  payrunSlots,
  places,
  type RuleSlots,
  ruleSourcesOf,
  scriptSourcesOf,
  wageTypeSlots,
  type WithRules,
} from '@wagewright/rule-compiler';
import { Instant } from '@wagewright/values';
import { caseFieldStore, caseRelationStore, caseStore } from '../definitions/case-stores';
import { collectorStore, lookupStore, wageTypeStore } from '../definitions/pay-stores';
import { regulationStore, scriptStore } from '../definitions/regulation-stores';
import { compilePlan, type UncompiledRule } from './compile-plan';
import { DefinitionsAt } from './definitions-at';
import { hashLookupRows } from './lookup-rows';
import { planCase, planCaseRelation, planCollector, planLookup, planWageType } from './plan-objects';

export interface PlanRequest {
  readonly tenantId: number;
  readonly payroll: Payroll;
  readonly evaluationDate: Instant;
  /** Null for a plan that only checks case changes. */
  readonly payrun: Payrun | null;
}

export interface CompiledPlan {
  readonly plan: Plan;
  /** The plan as JSON, and its hash. */
  readonly content: string;
  readonly hash: string;
  /** By the hashes of their rows. */
  readonly lookupIds: ReadonlyMap<string, number>;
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

export async function compileRegulations(
  session: Session,
  { payroll, evaluationDate, payrun }: PlanRequest,
  layers: readonly PayrollLayer[],
  available: readonly Regulation[],
): Promise<CompiledPlan> {
  const definitions = new DefinitionsAt(session, evaluationDate);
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
  return { plan, content, hash: contentHash(content), lookupIds, warnings: definitions.warnings() };
}
