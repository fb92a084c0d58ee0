import type { Collector, WageType } from '@wagewright/contracts';
import { collectorStore, wageTypeStore } from '../definitions/pay-stores';
import { merged } from './merging';
import { nameOf, type PayrollLayers } from './payroll-layers';

/** A payroll's wage types and collectors, with the attributes of all layers. */
export async function derivedPayItems(
  layers: PayrollLayers,
): Promise<{ wageTypes: WageType[]; collectors: Collector[] }> {
  const wageTypes = layers.stacks(await layers.read(wageTypeStore), ({ wageTypeNumber }) => wageTypeNumber.toString());
  const collectors = layers.stacks(await layers.read(collectorStore), nameOf);
  return {
    wageTypes: wageTypes.map((stack) => merged(stack, { first: ['calendar'], byKey: ['attributes'] })),
    collectors: collectors.map((stack) => merged(stack, { byKey: ['attributes'] })),
  };
}
