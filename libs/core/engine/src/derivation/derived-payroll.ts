import type { Instant } from '@wagewright/values';
import { mergeRules, type Stack, stackDefinitions } from '../layering';
import type { ClusterSet, Plan, PlanLookup, Warning } from '../model';
import {
  deriveCases,
  type DerivedCase,
  type DerivedField,
  type DerivedRelation,
  deriveFields,
  deriveRelations,
  fieldsOfCase,
} from './cases';
import { Directory } from './directory';
import { type ResolvedLayer, resolveLayers } from './layers';
import { derivePayItems, type PayItems } from './pay-items';

const EVERY_FIELD = '*';

export interface DerivedLookup {
  readonly name: string;
  readonly layers: Stack<PlanLookup>;
}

/** What a payroll's layers add up to, for one choice of their versions. */
export class DerivedPayroll {
  /** Whatever their clusters. */
  readonly allItems: PayItems;
  readonly items: PayItems;
  readonly retroItems: PayItems;
  readonly cases: Directory<DerivedCase>;
  readonly relations: readonly DerivedRelation[];
  readonly fields: Directory<DerivedField>;
  /** Those that a payrun's rules may read. */
  readonly payrunFields: Directory<DerivedField>;
  /** Those whose values are stored as payrun results. */
  readonly reportedFields: readonly DerivedField[];
  readonly lookups: Directory<DerivedLookup>;
  private readonly namespaces: readonly string[];
  private readonly fieldsByCase = new Map<DerivedCase, readonly DerivedField[]>();

  constructor(
    private readonly plan: Plan,
    readonly layers: readonly ResolvedLayer[],
  ) {
    const { rules, clusterSetNames: names } = plan;
    const regulations = layers.map(({ regulation }) => regulation);
    const namespaces = [...new Set(regulations.flatMap(({ namespace }) => (namespace ? [namespace] : [])))];
    this.namespaces = namespaces;
    const itemsOf = (wageTypeSet: string | null, collectorSet: string | null): PayItems =>
      derivePayItems(regulations, namespaces, rules, {
        wageTypes: this.clusterSet(wageTypeSet),
        collectors: this.clusterSet(collectorSet),
        itemised: this.clusterSet(names.wageTypePeriod),
      });

    this.allItems = itemsOf(null, null);
    this.items = names.wageType || names.collector ? itemsOf(names.wageType, names.collector) : this.allItems;
    this.retroItems =
      names.wageTypeRetro || names.collectorRetro
        ? itemsOf(names.wageTypeRetro || names.wageType, names.collectorRetro || names.collector)
        : this.items;

    this.cases = new Directory(deriveCases(regulations, rules, null), namespaces);
    this.relations = deriveRelations(regulations, rules);
    this.fields = new Directory(deriveFields(regulations, null), namespaces);
    const readable = this.clusterSet(names.caseField);
    this.payrunFields = readable ? new Directory(deriveFields(regulations, readable), namespaces) : this.fields;
    const reported = this.clusterSet(names.caseValue);
    this.reportedFields = reported || names.caseValue === EVERY_FIELD ? deriveFields(regulations, reported) : [];

    const lookupEntries = regulations.flatMap((regulation) => regulation.lookups);
    const lookups = stackDefinitions(mergeRules.lookup, lookupEntries).map((stack) => ({
      name: stack[0].name,
      layers: stack,
    }));
    this.lookups = new Directory(lookups, namespaces);
  }

  casesIn(clusterSetName: string | null): Directory<DerivedCase> {
    const clusterSet = this.clusterSet(clusterSetName);
    if (!clusterSet) return this.cases;
    const regulations = this.layers.map(({ regulation }) => regulation);
    return new Directory(deriveCases(regulations, this.plan.rules, clusterSet), this.namespaces);
  }

  fieldsOf(derivedCase: DerivedCase): readonly DerivedField[] {
    const fields = this.fieldsByCase.get(derivedCase) ?? fieldsOfCase(derivedCase, this.cases, this.fields);
    this.fieldsByCase.set(derivedCase, fields);
    return fields;
  }

  /** Names in the payroll and its regulations that lead nowhere. */
  warnOfUnresolvedNames(): Warning[] {
    const layers = this.plan.layers
      .filter((layer) => !this.layers.some((resolved) => resolved.layer === layer))
      .map(({ regulationName }): Warning => ({
        code: 'unresolved-layer',
        message: `The layer ${regulationName} was skipped: no regulation of that name is active, shared and valid at this date. Check its name, validFrom and created.`,
      }));
    const clusterSets = Object.values<string | null>({ ...this.plan.clusterSetNames })
      .filter((name) => name && name !== EVERY_FIELD && !this.clusterSet(name))
      .map((name): Warning => ({
        code: 'unknown-cluster-set',
        message: `The payroll uses the cluster set ${name} but does not define it. Add it to clusterSets.`,
      }));
    const collectors = this.items.wageTypes.items.flatMap(({ number, name, collectors: names }) =>
      names
        .filter((collector) => !this.allItems.collectors.find(collector))
        .map((collector): Warning => ({
          code: 'unknown-collector',
          message: `Wage type ${number.toString()} (${name}) names the unknown collector ${collector} and is not collected there. Add the collector or correct the name.`,
        })),
    );
    return [...layers, ...clusterSets, ...collectors];
  }

  private clusterSet(name: string | null): ClusterSet | null {
    return this.plan.clusterSets.find((set) => set.name === name) ?? null;
  }
}

/** Derives each combination of regulation versions once. */
export class DerivedPayrolls {
  private readonly byVersions = new Map<string, DerivedPayroll>();

  constructor(private readonly plan: Plan) {}

  /** For a job, the regulation date is the last moment of its period. */
  at(regulationDate: Instant): DerivedPayroll {
    const layers = resolveLayers(this.plan, regulationDate);
    const key = layers.map(({ regulation }) => regulation.id).join();
    const payroll = this.byVersions.get(key) ?? new DerivedPayroll(this.plan, layers);
    this.byVersions.set(key, payroll);
    return payroll;
  }
}
