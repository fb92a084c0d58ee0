import type { Payroll, PayrollLayer, Payrun, Regulation } from '@wagewright/contracts';
import {
  type ClusterSetNames,
  type PayrunRules,
  type Plan,
  type PlanRegulation,
  type RuleId,
  topLayerFirst,
  toTicks,
  type Warning,
} from '@wagewright/engine';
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
import { contentHash } from '@wagewright/utilities';
import { Instant } from '@wagewright/values';
import type { PayrollDefinitions, RegulationDefinitions } from '../definitions/definitions';
import { definitionsInForce } from '../definitions/in-force';
import { compileRules, type UncompiledRule } from './compile-rules';
import { planCase, planCaseRelation, planCollector, planLookup, planWageType } from './plan-objects';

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

function planRegulation(regulation: RegulationDefinitions, rules: RuleList, isForPayrun: boolean): PlanRegulation {
  return {
    id: regulation.id,
    name: regulation.name,
    version: regulation.version,
    namespace: regulation.namespace,
    validFrom: regulation.validFrom && toTicks(regulation.validFrom),
    created: toTicks(regulation.created ?? Instant.minValue),
    baseRegulations: regulation.baseRegulations,
    cases: regulation.cases.map((item) =>
      planCase(item, item.fields, isForPayrun ? noRules : rules.add(item, caseSlots, places.case(item), regulation)),
    ),
    caseRelations: regulation.caseRelations.map((item) =>
      planCaseRelation(item, rules.add(item, caseRelationSlots, places.caseRelation(item), regulation)),
    ),
    wageTypes: regulation.wageTypes.map((item) =>
      planWageType(item, rules.add(item, wageTypeSlots, places.wageType(item), regulation)),
    ),
    collectors: regulation.collectors.map((item) =>
      planCollector(item, rules.add(item, collectorSlots, places.collector(item), regulation)),
    ),
    lookups: regulation.lookups.map((item) => planLookup(item, item.rowsHash)),
  };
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

function warnOfEmptyLayers(layers: readonly PayrollLayer[], available: readonly Regulation[]): Warning[] {
  return layers
    .filter(
      ({ regulationName }) => !available.some(({ name, status }) => name === regulationName && status === 'Active'),
    )
    .map(({ regulationName }) => ({
      code: 'LayerWithoutRegulation',
      message: `The layer ${regulationName} was left out: no active regulation of that name is the tenant's own or shared with it. Correct the name, or share the regulation.`,
    }));
}

/** Compiles a payroll's definitions into the plan that the engine runs. The same definitions give the same hash. */
export async function compilePlan(definitions: PayrollDefinitions): Promise<CompiledPlan> {
  const { payroll, payrun } = definitions;
  const layers = definitions.layers.filter(({ status }) => status === 'Active');
  const { regulations, warnings } = definitionsInForce(definitions);
  const rules = new RuleList();
  const versions = regulations.map((regulation) => planRegulation(regulation, rules, payrun !== null));
  const payrunRules = planPayrunRules(payrun, rules);

  const plan = await compileRules({
    layers: topLayerFirst(layers).map(({ regulationName, level, priority }) => ({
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
      scriptSourcesOf(regulation.scripts, regulation).map((script) => ({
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
    lookupIds,
    warnings: [...warnOfEmptyLayers(layers, definitions.regulations), ...warnings],
  };
}
