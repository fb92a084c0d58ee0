import { reportLogs, reportParameters, reports, reportTemplates } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { RULE_FAULT_STATUS } from '@wagewright/payroll';
import { Store } from '@wagewright/resources';
import { places, reportSlots } from '@wagewright/rule-compiler';
import { openRegulation, withNamespacedName } from './regulation-context';

export const reportStore = new Store(reports, {
  async prepareWrite(context) {
    const { regulation, namespace, compilation } = await openRegulation(context);
    return {
      normalise: (report) => namespace.clustered(report),
      check: (report) => compilation.checkRules(report, reportSlots, places.report(report), regulation),
      status: RULE_FAULT_STATUS,
    };
  },
});

export const reportParameterStore = new Store(reportParameters, { prepareWrite: withNamespacedName });
export const reportTemplateStore = new Store(reportTemplates, {
  prepareWrite: withNamespacedName,
  listFilter: ({ query: { culture } }) =>
    typeof culture === 'string' ? sql`lower(culture) = lower(${culture})` : sql`true`,
  trim: (template, { excludeContent }) => (excludeContent ? { ...template, content: '' } : template),
});

export const reportLogStore = new Store(reportLogs);
