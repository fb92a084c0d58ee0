import type { Syntax } from '../csharp/syntax';
import { FUNCTION_NAMESPACE, type TypeNames } from '../csharp/type-names';
import { ancestorsOf } from '../csharp/types';
import { AttributeReader } from './attributes';
import { MemberDeclarer } from './declare-members';
import { isTypeDeclaration, TypeCollector } from './declare-types';
import type { Definition } from './definitions';
import type { Faults } from './faults';
import { ScriptNames } from './script-names';
import type { ScriptType, TypePart } from './script-type';
import { TypeTable } from './type-table';

function usingsAtTop(root: Syntax): Syntax[] {
  const end = root.find('file_scoped_namespace_declaration')?.start ?? Infinity;
  return root.all('using_directive').filter(({ start }) => start < end);
}

/** The declarations of the C# scripts that are seen together. */
export class Program {
  readonly parts: readonly TypePart[];
  readonly definitions: Definition[] = [];
  /** For rules, which are methods of the function classes. */
  readonly ruleNames: TypeNames;
  private readonly readers: ReadonlyMap<string, AttributeReader>;

  /** Of two declarations that clash, the later one has the fault. */
  constructor(
    roots: readonly Syntax[],
    private readonly faults: Faults,
  ) {
    const table = new TypeTable();
    const globalUsings = roots.flatMap(usingsAtTop).filter((using) => using.find('global'));
    this.ruleNames = ScriptNames.atTop(table, globalUsings).inNamespace(FUNCTION_NAMESPACE, []);
    this.readers = new Map(roots.map((root) => [root.place.source, new AttributeReader(root)]));

    const collector = new TypeCollector(table, faults);
    for (const root of roots) {
      collector.collect(root.children, ScriptNames.atTop(table, [...usingsAtTop(root), ...globalUsings]));
    }
    collector.complete();
    this.parts = collector.parts;

    const classes = [...new Set(this.parts.map(({ owner }) => owner))].filter(({ kind }) => kind !== 'enum');
    const depths = new Map(classes.map((owner) => [owner, ancestorsOf(owner.type).length]));
    const basesFirst = classes.toSorted((left, right) => (depths.get(left) ?? 0) - (depths.get(right) ?? 0));
    for (const owner of basesFirst) this.declareMembers(owner);
  }

  attributeReaderFor({ node }: TypePart): AttributeReader {
    return this.readers.get(node.place.source) ?? new AttributeReader(node);
  }

  private declareMembers(owner: ScriptType): void {
    const declarers = owner.parts.map((part) => {
      const declarer = new MemberDeclarer(part, this.attributeReaderFor(part), this.definitions);
      const { node } = part;
      if (node.find('parameter_list')) this.faults.attempt(() => declarer.declareConstructor('primary', node));
      for (const member of node.optional('body')?.children ?? []) {
        if (!isTypeDeclaration(member)) this.faults.attempt(() => declarer.declare(member));
      }
      if (owner.isRecord) this.faults.attempt(() => declarer.declarePositionalProperties());
      return { declarer, node };
    });
    const needsConstructor = owner.kind === 'class' && !owner.isFunction && !owner.modifiers.has('static');
    // The last part lies in the script that is being compiled, so each script brings the constructor along.
    const last = declarers.at(-1);
    if (needsConstructor && !owner.members.some(({ kind }) => kind === 'constructor')) {
      last?.declarer.declareConstructor('implicit', last.node);
    }
  }
}
