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
}
