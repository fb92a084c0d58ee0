import { payrunParameters, payruns } from '@wagewright/contracts';
import { Compilation, RULE_FAULT_STATUS } from '@wagewright/payroll';
import { payrollStore } from '@wagewright/regulations';
import { checkReference, Store } from '@wagewright/resources';
import { payrunSlots, places } from '@wagewright/rule-compiler';

export const payrunStore = new Store(payruns, {
  async prepareWrite({ transaction, ids }) {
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
