import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Client } from '@wagewright/client';
import { type CommonFields, derivedPayroll, readWith, type Regulation, regulations } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { type Properties, type Property, textOfProperty } from '../resources/properties';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import type { Kind } from './kinds';

export type Definition = CommonFields & Properties;

export interface LayerRegulation extends Regulation {
  /** Another tenant's, which cannot be changed from here. */
  readonly isShared: boolean;
}

export interface Layer {
  readonly regulation: LayerRegulation;
  /** The ids of the definition's parents, for its routes. */
  readonly ids: Readonly<Record<'tenantId' | 'regulationId' | 'caseId', number>>;
  readonly definition: Definition;
}

export interface Stack {
  readonly key: string;
  readonly title: string;
  /** The top one first. */
  readonly layers: readonly [Layer, ...Layer[]];
  /** Null if the top layer switches it off. */
  readonly merged: Definition | null;
}

export interface Layered {
  readonly regulations: readonly LayerRegulation[];
  readonly stacks: readonly Stack[];
}

type PayrollIds = Readonly<Record<'tenantId' | 'payrollId', number>>;

async function readStacks(
  client: Client,
  ids: PayrollIds,
  kind: Kind,
  regulationDate: Instant | null,
): Promise<Layered> {
  const query = { regulationDate };
  const [inPayroll, own, found, merged] = await Promise.all([
    client.call(derivedPayroll.regulations, ids, { query }),
    client.list(regulations.list, ids),
    client.call(derivedPayroll.stacks, ids, { query: { ...query, kind: kind.name } }),
    client.call(kind.merged, ids, { query }) as Promise<Definition[]>,
  ]);
  const all = inPayroll.map((regulation) => ({ ...regulation, isShared: !own.some(({ id }) => id === regulation.id) }));
  const mergedById = new Map(merged.map((definition) => [definition.id, definition]));
  const stacks = found.flatMap(({ key, layers }): Stack[] => {
    const [top, ...lower] = layers.flatMap(({ regulationId, parentId, definition }): Layer[] => {
      const regulation = all.find(({ id }) => id === regulationId);
      const parentIds = { tenantId: ids.tenantId, regulationId, caseId: parentId };
      return regulation
        ? [{ regulation, ids: parentIds, definition: readWith(kind.resource.schema, definition) as Definition }]
        : [];
    });
    if (!top) return [];
    const title = kind.name === 'WageType' ? `${key} ${textOfProperty(top.definition['name'])}` : key;
    return [{ key, title, layers: [top, ...lower], merged: mergedById.get(top.definition.id) ?? null }];
  });
  // Wage types come from the server in the order in which they are calculated.
  const order = new Map(merged.map((definition, index) => [definition, index]));
  const stackRank = (stack: Stack): number =>
    kind.name === 'WageType' && stack.merged ? (order.get(stack.merged) ?? 0) : merged.length;
  return {
    regulations: all,
    stacks: stacks.sort((left, right) => stackRank(left) - stackRank(right) || left.key.localeCompare(right.key)),
  };
}

/** The objects of one kind in the versions of the working day, each with its layers. */
export function useStacks(kind: Kind): UseQueryResult<Layered> {
  const { client } = useSession();
  const { ids, asOf } = usePayroll();
  return useQuery({
    queryKey: ['stacks', ids, kind.name, asOf?.toString()],
    queryFn: () => readStacks(client, ids, kind, asOf),
  });
}

/** A property of the merged object, or one entry of a map, with the layers that it comes from. */
export interface MergedPart {
  readonly label: string;
  readonly text: string;
  readonly origins: readonly Layer[];
}

export function listMergedParts({ layers, merged }: Stack, { name, label, info }: Property): MergedPart[] {
  const shown = merged ?? layers[0].definition;
  const mergePart = (partLabel: string, read: (definition: Definition) => unknown): MergedPart => {
    const text = textOfProperty(read(shown));
    const setting = layers.filter(({ definition }) => textOfProperty(read(definition)) !== '');
    const whole = setting.find(({ definition }) => textOfProperty(read(definition)) === text);
    return { label: partLabel, text, origins: whole ? [whole] : setting };
  };
  const mapEntries = (definition: Definition): Properties => (definition[name] as Properties | null) ?? {};
  const parts =
    info.collection === 'map'
      ? Object.keys(mapEntries(shown)).map((key) =>
          mergePart(`${label}: ${key}`, (definition) => mapEntries(definition)[key]),
        )
      : [mergePart(label, (definition) => definition[name])];
  return parts.filter(({ text }) => text !== '');
}

/** The layers above the top definition that can take an override. A namespace would give it another name there. */
export function findOverriders(
  kind: Kind,
  { key, layers: [top] }: Stack,
  all: readonly LayerRegulation[],
): LayerRegulation[] {
  const keepsName = ({ namespace }: Regulation): boolean =>
    kind.name === 'WageType' || namespace === null || key.startsWith(`${namespace}.`);
  return all
    .slice(
      0,
      all.findIndex(({ id }) => id === top.regulation.id),
    )
    .filter((regulation) => !regulation.isShared && keepsName(regulation));
}

/** An override that changes nothing until something is added to it. */
export function buildOverride(kind: Kind, { layers: [top] }: Stack): Properties {
  const source: Properties = {
    ...top.definition,
    language: top.definition['language'] ?? top.regulation.language ?? 'csharp',
  };
  return Object.fromEntries(kind.ofTopLayer.map((name) => [name, source[name]]));
}
