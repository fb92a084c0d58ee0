import { Decimal } from '@wagewright/values';

/**
 * How the definitions of one object in several layers add up. A property that is not listed is the top layer's.
 * Localisations always count as `first`, and lists of actions are shown one after the other.
 */
export interface MergeRule<Identity> {
  /** Definitions with the same key are one object. */
  key(definition: Identity): string;
  /** The first value that is set wins, looking from the top layer down. */
  readonly first?: readonly string[];
  /** Lists that are joined without repeats. */
  readonly joined?: readonly string[];
  /** Maps in which the higher layer wins each key. */
  readonly byKey?: readonly string[];
}

interface Named {
  readonly name: string;
}

interface RelationEnds {
  readonly sourceCaseName: string;
  readonly sourceCaseSlot: string | null;
  readonly targetCaseName: string;
  readonly targetCaseSlot: string | null;
}

/** `101.10` and `101.1` are one wage type. */
export function wageTypeKey(number: Decimal | string): string {
  return (number instanceof Decimal ? number : Decimal.parse(number)).normalized().toString();
}

const byName = ({ name }: Named): string => name;

/** The one statement of how layers merge. Pay, the API's derived objects and payslips all follow it. */
export const mergeRules = {
  case: {
    key: byName,
    first: ['description', 'defaultReason'],
    joined: ['nameSynonyms', 'lookups', 'slots', 'clusters'],
    byKey: ['attributes'],
  },
  caseField: {
    key: byName,
    first: ['description', 'culture', 'defaultStart', 'defaultEnd', 'defaultValue', 'lookupSettings'],
    joined: ['tags', 'clusters'],
    byKey: ['attributes', 'valueAttributes'],
  },
  caseRelation: {
    key: (ends: RelationEnds) =>
      JSON.stringify([ends.sourceCaseName, ends.sourceCaseSlot, ends.targetCaseName, ends.targetCaseSlot]),
    joined: ['clusters'],
    byKey: ['attributes'],
  },
  wageType: {
    key: ({ wageTypeNumber }: { readonly wageTypeNumber: Decimal | string }) => wageTypeKey(wageTypeNumber),
    first: ['description', 'calendar', 'valueType'],
    joined: ['collectors', 'collectorGroups', 'clusters'],
    byKey: ['attributes'],
  },
  collector: {
    key: byName,
    first: ['threshold', 'minResult', 'maxResult'],
    joined: ['collectorGroups', 'clusters'],
    byKey: ['attributes'],
  },
  lookup: { key: byName },
  script: { key: byName },
  report: {
    key: byName,
    first: ['description', 'category'],
    joined: ['relations', 'clusters'],
    byKey: ['queries', 'attributes'],
  },
  reportParameter: { key: byName, first: ['description', 'value'], byKey: ['attributes'] },
  reportTemplate: {
    key: ({ name, culture }: Named & { readonly culture: string }) => JSON.stringify([name, culture]),
    first: ['content', 'contentType', 'schema', 'resource'],
    byKey: ['attributes'],
  },
} satisfies Record<string, MergeRule<never>>;
