import { collectors, lookups, lookupValues, type Problem, type WageType, wageTypes } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { RULE_FAULT_STATUS } from '@wagewright/payroll';
import { idOf, Store } from '@wagewright/resources';
import { collectorSlots, places, wageTypeSlots } from '@wagewright/rule-compiler';
import { openRegulation, withNamespacedName } from './regulation-context';

function checkNumber({ wageTypeNumber }: WageType): Problem[] {
  return wageTypeNumber.sign > 0
    ? []
    : [{ path: ['wageTypeNumber'], message: 'The number of a wage type must be above 0' }];
}

export const wageTypeStore = new Store(wageTypes, {
  async prepareWrite(context) {
    const { regulation, namespace, compilation } = await openRegulation(context);
    return {
      normalise: (wageType) => namespace.wageType(wageType),
      check: (wageType) => [
        ...checkNumber(wageType),
        ...compilation.checkRules(wageType, wageTypeSlots, places.wageType(wageType), regulation),
      ],
      status: RULE_FAULT_STATUS,
    };
  },
});

export const collectorStore = new Store(collectors, {
  async prepareWrite(context) {
    const { regulation, namespace, compilation } = await openRegulation(context);
    return {
      normalise: (collector) => namespace.collector(collector),
      check: (collector) => compilation.checkRules(collector, collectorSlots, places.collector(collector), regulation),
      status: RULE_FAULT_STATUS,
    };
  },
});

export const lookupStore = new Store(lookups, { prepareWrite: withNamespacedName });

export const lookupValueStore = new Store(lookupValues, {
  async prepareWrite({ transaction, ids }) {
    const [lookup] = await lookupStore.all(transaction, ids, sql`id = ${idOf(ids, 'lookupId')}`);
    // A value without a date is as old as its lookup, or payruns of the past would not see it.
    return { normalise: (value) => ({ ...value, created: value.created ?? lookup?.created ?? null }) };
  },
  async afterChange({ transaction, ids }) {
    await transaction.rows(
      sql`UPDATE ${lookupStore.table.name} SET "rowsVersion" = DEFAULT WHERE id = ${idOf(ids, 'lookupId')}`,
    );
  },
});
