import type { Exchange, Path, Problem } from '@wagewright/contracts';
import type { ScriptSource } from '@wagewright/engine';
import { RuleCheck, scriptSourcesOf } from './rule-check';
import { RuleCompiler } from './rule-compiler';
import {
  caseRelationSlots,
  caseSlots,
  collectorSlots,
  payrunSlots,
  places,
  reportSlots,
  type RuleSlots,
  ruleSourcesOf,
  wageTypeSlots,
  type WithRules,
} from './rule-slots';

type TenantSet = Exchange['tenants'][number];
type RegulationSet = TenantSet['regulations'][number];

export interface ExchangeCheck {
  ruleCount: number;
  scriptCount: number;
  readonly problems: Problem[];
  readonly warnings: Problem[];
}

function below(path: Path, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
}

/** A regulation may be spread over several files. Of two scripts with one name, the later counts. */
function collectScripts(exchanges: readonly Exchange[], tenant: TenantSet, regulation: RegulationSet): ScriptSource[] {
  const others = exchanges
    .flatMap(({ tenants }) => tenants.filter(({ identifier }) => identifier === tenant.identifier))
    .flatMap(({ regulations }) => regulations)
    .filter(({ name, version }) => name === regulation.name && version === regulation.version);
  const scripts = [...others, regulation].flatMap((part) => scriptSourcesOf(part.scripts, part));
  return [...new Map(scripts.map((script) => [script.name, script])).values()];
}

/** Checks the objects of one regulation, or the payruns of one tenant. */
class OwnerCheck {
  constructor(
    private readonly result: ExchangeCheck,
    private readonly rules: RuleCheck,
    private readonly path: Path,
    private readonly regulation: RegulationSet | null,
  ) {}

  checkAll<Prefix extends string, Holder extends WithRules<NoInfer<Prefix>>>(
    list: string,
    holders: readonly Holder[],
    slots: RuleSlots<Prefix>,
    placeOf: (holder: NoInfer<Holder>) => string,
  ): void {
    const { result, rules, path, regulation } = this;
    for (const [index, holder] of holders.entries()) {
      result.ruleCount += ruleSourcesOf(holder, slots, regulation).size;
      result.problems.push(
        ...below([...path, list, index], rules.checkRules(holder, slots, placeOf(holder), regulation)),
      );
      for (const [position, field] of holder.fields?.entries() ?? []) {
        result.warnings.push(...below([...path, list, index, 'fields', position], rules.skippedActionsOf(field)));
      }
    }
  }
}

function checkRegulation(result: ExchangeCheck, rules: RuleCheck, path: Path, regulation: RegulationSet): void {
  for (const [index, { name }] of regulation.scripts.entries()) {
    result.scriptCount += 1;
    result.problems.push(...below([...path, 'scripts', index], rules.checkScript(name)));
  }
  const check = new OwnerCheck(result, rules, path, regulation);
  check.checkAll('cases', regulation.cases, caseSlots, places.case);
  check.checkAll('caseRelations', regulation.caseRelations, caseRelationSlots, places.caseRelation);
  check.checkAll('collectors', regulation.collectors, collectorSlots, places.collector);
  check.checkAll('wageTypes', regulation.wageTypes, wageTypeSlots, places.wageType);
  check.checkAll('reports', regulation.reports, reportSlots, places.report);
}

/** Compiles every rule and script of exchange files, as an import would. It gives one result for each file. */
export async function checkExchanges(exchanges: readonly Exchange[]): Promise<ExchangeCheck[]> {
  const compiler = await RuleCompiler.shared();
  return exchanges.map(({ tenants }) => {
    const result: ExchangeCheck = { ruleCount: 0, scriptCount: 0, problems: [], warnings: [] };
    for (const [index, tenant] of tenants.entries()) {
      for (const [position, regulation] of tenant.regulations.entries()) {
        const rules = new RuleCheck(compiler, collectScripts(exchanges, tenant, regulation));
        checkRegulation(result, rules, ['tenants', index, 'regulations', position], regulation);
      }
      const ofPayruns = new OwnerCheck(result, new RuleCheck(compiler, []), ['tenants', index], null);
      ofPayruns.checkAll('payruns', tenant.payruns, payrunSlots, places.payrun);
    }
    return result;
  });
}
