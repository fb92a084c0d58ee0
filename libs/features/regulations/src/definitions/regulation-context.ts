import { type Regulation, regulations, type Script, scripts } from '@wagewright/contracts';
import { Compilation, Namespace } from '@wagewright/payroll';
import { idOf, Store, type WriteContext, type WriteRules } from '@wagewright/resources';
import { scriptSourcesOf } from '@wagewright/rule-compiler';

// Plain readers: the stores that write these two check the objects that are defined with this context.
const storedRegulations = new Store(regulations);
const storedScripts = new Store(scripts);

export function regulationOf({ transaction, ids }: WriteContext): Promise<Regulation> {
  return storedRegulations.get(transaction, ids, idOf(ids, 'regulationId'));
}

export async function namespaceOf(context: WriteContext): Promise<Namespace> {
  return new Namespace((await regulationOf(context)).namespace);
}

export interface RegulationContext {
  readonly regulation: Regulation;
  readonly namespace: Namespace;
  readonly compilation: Compilation;
}

/** What an object needs of its regulation to be saved. `newScripts` take the place of stored ones. */
export async function openRegulation(
  context: WriteContext,
  newScripts: readonly Script[] = [],
): Promise<RegulationContext> {
  const regulation = await regulationOf(context);
  const namespace = new Namespace(regulation.namespace);
  const stored = await storedScripts.all(context.transaction, context.ids);
  const all = [...stored, ...newScripts.map((script) => namespace.named(script))];
  const latestByName = new Map(all.map((script) => [script.name, script]));
  return {
    regulation,
    namespace,
    compilation: await Compilation.with(scriptSourcesOf([...latestByName.values()], regulation)),
  };
}

/** For objects whose name is all that takes the namespace. */
export async function withNamespacedName<Item extends { name: string }>(
  context: WriteContext,
): Promise<WriteRules<Item>> {
  const namespace = await namespaceOf(context);
  return { normalise: (item) => namespace.named(item) };
}
