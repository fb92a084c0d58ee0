import type { ClusterSet } from '../model';

interface Clustered {
  readonly clusters?: readonly string[];
}

function isExcluded(clusters: readonly string[], set: ClusterSet): boolean {
  return set.excludeClusters.some((cluster) => clusters.includes(cluster));
}

/** Without a set, everything passes. */
export function hasAllClusters({ clusters = [] }: Clustered, set: ClusterSet | null): boolean {
  if (set === null) return true;
  return set.includeClusters.every((cluster) => clusters.includes(cluster)) && !isExcluded(clusters, set);
}

export function hasAnyCluster({ clusters = [] }: Clustered, set: ClusterSet): boolean {
  const included = set.includeClusters;
  const isIncluded = included.length === 0 || included.some((cluster) => clusters.includes(cluster));
  return isIncluded && !isExcluded(clusters, set);
}
