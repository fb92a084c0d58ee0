import { payrunParameters, payruns } from '@wagewright/contracts';
import { Compilation, payrollStore, payrunSlots, places, RULE_FAULT_STATUS } from '@wagewright/regulations';
import { checkReference, Store } from '@wagewright/resources';

export const payrunStore = new Store(payruns, {
  async open({ transaction, ids }) {
    const compilation = await Compilation.with([]);
    return {
      check: async (payrun) => [
        ...(await checkReference(transaction, payrollStore, ids, 'payrollId', payrun.payrollId)),
        ...compilation.checkRules(payrun, payrunSlots, places.payrun(payrun), null),
      ],
      status: RULE_FAULT_STATUS,
    };
  },
});

export const payrunParameterStore = new Store(payrunParameters);
