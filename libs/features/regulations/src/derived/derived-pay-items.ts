import type { Collector, WageType } from '@wagewright/contracts';
import { mergeRules } from '@wagewright/engine';
import { collectorStore, wageTypeStore } from '../definitions/pay-stores';
import type { PayrollLayers } from './payroll-layers';

/** A payroll's wage types and collectors, each merged over the layers. */
export async function derivedPayItems(
  layers: PayrollLayers,
): Promise<{ wageTypes: WageType[]; collectors: Collector[] }> {
  return {
    wageTypes: await layers.merged(mergeRules.wageType, wageTypeStore),
    collectors: await layers.merged(mergeRules.collector, collectorStore),
  };
}
