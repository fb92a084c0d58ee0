import { ApiError, type Regulation, regulations, scripts } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { checkRegulationSettings, RULE_FAULT_STATUS } from '@wagewright/payroll';
import { Store, type WriteContext } from '@wagewright/resources';
import {
  caseRelationSlots,
  caseSlots,
  collectorSlots,
  places,
  reportSlots,
  wageTypeSlots,
} from '@wagewright/rule-compiler';
import { caseRelationStore, caseStore } from './case-stores';
import { collectorStore, wageTypeStore } from './pay-stores';
import { openRegulation } from './regulation-context';
import { reportStore } from './report-stores';

/** A change to a script, or to the regulation's language, must not break the rules that are already there. */
async function checkAllRules(context: WriteContext): Promise<void> {
  const { transaction, ids } = context;
  const { regulation, compilation } = await openRegulation(context);
  const problems = [
    ...compilation.scripts.map(({ name }) => compilation.checkScript(name)),
    ...(await wageTypeStore.all(transaction, ids)).map((item) =>
      compilation.checkRules(item, wageTypeSlots, places.wageType(item), regulation),
    ),
    ...(await collectorStore.all(transaction, ids)).map((item) =>
      compilation.checkRules(item, collectorSlots, places.collector(item), regulation),
    ),
    ...(await caseStore.all(transaction, ids)).map((item) =>
      compilation.checkRules(item, caseSlots, places.case(item), regulation),
    ),
    ...(await caseRelationStore.all(transaction, ids)).map((item) =>
      compilation.checkRules(item, caseRelationSlots, places.caseRelation(item), regulation),
    ),
    ...(await reportStore.all(transaction, ids)).map((item) =>
      compilation.checkRules(item, reportSlots, places.report(item), regulation),
    ),
  ].flat();
  if (problems.length === 0) return;
  const lines = [`This would break rules of regulation ${regulation.name}:`, ...problems.map(({ message }) => message)];
  throw new ApiError(RULE_FAULT_STATUS, lines.join('\n'));
}

export const scriptStore = new Store(scripts, {
  async prepareWrite(context, newScripts) {
    const { namespace, compilation } = await openRegulation(context, newScripts);
    return {
      normalise: (script) => namespace.named(script),
      check: ({ name }) => compilation.checkScript(name),
      status: RULE_FAULT_STATUS,
    };
  },
  afterChange: checkAllRules,
});

export const regulationStore: Store<Regulation> = new Store(regulations, {
  prepareWrite: () => ({ check: checkRegulationSettings }),
  async afterChange(context, written) {
    // One that was just deleted has no rules left to check.
    const remaining = await regulationStore.all(
      context.transaction,
      context.ids,
      sql`id = ANY(${written.map(({ id }) => id)})`,
    );
    for (const { id } of remaining) await checkAllRules({ ...context, ids: { ...context.ids, regulationId: id } });
  },
});
