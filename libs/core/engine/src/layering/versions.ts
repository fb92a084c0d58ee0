import type { Instant } from '@wagewright/values';
import type { Ticks } from '../model';

/** A stored regulation has its dates as instants, and one in a plan as ticks. */
interface Version {
  readonly id: number;
  readonly validFrom: Instant | Ticks | null;
  readonly created: Instant | Ticks | null;
}

function ticksOrEarliest(moment: Instant | Ticks | null): bigint {
  return typeof moment === 'string' ? BigInt(moment) : (moment?.ticks ?? -1n);
}

function compareVersions(left: Version, right: Version): number {
  const by = (date: 'validFrom' | 'created'): bigint => ticksOrEarliest(left[date]) - ticksOrEarliest(right[date]);
  return Number(by('validFrom') || by('created')) || left.id - right.id;
}

/** The version of a regulation that is in force at a date: the one that became valid last, and of those the newest. */
export function versionAt<Regulation extends Version>(
  versions: readonly Regulation[],
  regulationDate: Instant,
): Regulation | undefined {
  const valid = versions.filter(({ validFrom }) => ticksOrEarliest(validFrom) <= regulationDate.ticks);
  return valid.sort(compareVersions).at(-1);
}

export function topLayerFirst<Layer extends { readonly level: number; readonly priority: number }>(
  layers: readonly Layer[],
): Layer[] {
  return layers.toSorted((left, right) => right.level - left.level || right.priority - left.priority);
}
