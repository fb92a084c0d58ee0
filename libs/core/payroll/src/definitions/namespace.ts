import type { Case, CaseField, CaseRelation, Collector, WageType } from '@wagewright/contracts';

/** Puts a regulation's namespace in front of the names of its objects. */
export class Namespace {
  private readonly prefix: string;

  constructor(namespace: string | null) {
    this.prefix = namespace === null ? '' : `${namespace}.`;
  }

  name(name: string): string {
    return name.startsWith(this.prefix) ? name : this.prefix + name;
  }

  /** An entry with a dot already names its namespace, which may be another. */
  references(names: readonly string[]): string[] {
    return names.map((name) => (name.includes('.') ? name : this.name(name)));
  }

  named<Item extends { name: string }>(item: Item): Item {
    return { ...item, name: this.name(item.name) };
  }

  clustered<Item extends { name: string; clusters: string[] }>(item: Item): Item {
    return { ...this.named(item), clusters: this.references(item.clusters) };
  }

  case(definition: Case): Case {
    return {
      ...this.clustered(definition),
      baseCase: definition.baseCase && this.name(definition.baseCase),
      baseCaseFields: definition.baseCaseFields.map((field) => this.named(field)),
    };
  }

  caseField({ lookupSettings, ...field }: CaseField): CaseField {
    return {
      ...this.clustered(field),
      lookupSettings: lookupSettings && { ...lookupSettings, lookupName: this.name(lookupSettings.lookupName) },
    };
  }

  caseRelation(relation: CaseRelation): CaseRelation {
    return {
      ...relation,
      sourceCaseName: this.name(relation.sourceCaseName),
      targetCaseName: this.name(relation.targetCaseName),
      clusters: this.references(relation.clusters),
    };
  }

  collector(collector: Collector): Collector {
    return { ...this.clustered(collector), collectorGroups: this.references(collector.collectorGroups) };
  }

  wageType(wageType: WageType): WageType {
    return {
      ...this.clustered(wageType),
      collectors: this.references(wageType.collectors),
      collectorGroups: this.references(wageType.collectorGroups),
    };
  }
}
