import type { Instant } from '@wagewright/values';
import { versionAt } from '../layering';
import type { Plan, PlanLayer, PlanRegulation } from '../model';

export interface ResolvedLayer {
  readonly layer: PlanLayer;
  readonly regulation: PlanRegulation;
}

/** Each layer with its version of that date, top first. Layers without one are left out. */
export function resolveLayers(plan: Plan, regulationDate: Instant): ResolvedLayer[] {
  return plan.layers.flatMap((layer) => {
    const regulation = versionAt(layer.versions, regulationDate);
    return regulation ? [{ layer, regulation }] : [];
  });
}

/** Why the layers do not give a regulation the base that it asks for, or null. */
export function baseRegulationProblem(layers: readonly ResolvedLayer[]): string | null {
  for (const [position, { regulation }] of layers.entries()) {
    for (const requirement of regulation.baseRegulations) {
      const [, name = requirement, leastVersion = '0'] = /^(.*):\s*(\d+)\s*$/.exec(requirement) ?? [];
      const basePosition = layers.findIndex((layer) => layer.regulation.name === name.trim());
      const base = layers[basePosition]?.regulation;
      const need = `Regulation ${regulation.name} builds on ${name}`;
      if (!base) return `${need}, which is not among the payroll's valid regulations. Add it as a lower layer.`;
      if (basePosition < position) return `${need}, which is in a higher layer. Change the order of the layers.`;
      if (base.version < Number(leastVersion)) {
        return `${need} in version ${leastVersion} or later, but version ${base.version} is valid. Import a newer one.`;
      }
    }
  }
  return null;
}
