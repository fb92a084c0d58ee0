/** Finds objects by their full name, or by their short name within a namespace. */
export class Directory<Item extends { readonly name: string }> {
  private readonly byFullName: ReadonlyMap<string, Item>;
  private readonly byNamespace = new Map<string, ReadonlyMap<string, Item>>();

  /** `namespaces` are those of the payroll's layers, top first. */
  constructor(
    readonly items: readonly Item[],
    private readonly namespaces: readonly string[],
  ) {
    this.byFullName = new Map(items.map((item) => [item.name, item]));
  }

  /** The namespace's own object comes before one that has the name as written. */
  find(name: string, namespace: string | null = null): Item | undefined {
    return (namespace ? this.shortNamesOf(namespace).get(name) : undefined) ?? this.byFullName.get(name);
  }

  /** For callers that belong to no regulation. */
  findInAnyLayer(name: string): Item | undefined {
    let item = this.byFullName.get(name);
    for (const namespace of this.namespaces) item ??= this.shortNamesOf(namespace).get(name);
    return item;
  }

  private shortNamesOf(namespace: string): ReadonlyMap<string, Item> {
    let names = this.byNamespace.get(namespace);
    if (!names) {
      const prefix = `${namespace}.`;
      const own = this.items.filter((item) => item.name.startsWith(prefix));
      names = new Map(own.map((item) => [item.name.slice(prefix.length), item]));
      this.byNamespace.set(namespace, names);
    }
    return names;
  }
}

/** By code unit, so that no locale has a say. */
export function compareNames(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}

/** Relations run by their order, and then by the name of their target. */
export function compareRelations<Relation extends { readonly order: number; readonly targetCaseName: string }>(
  left: Relation,
  right: Relation,
): number {
  return left.order - right.order || compareNames(left.targetCaseName, right.targetCaseName);
}
