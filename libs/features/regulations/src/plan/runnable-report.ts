import { ApiError, type Regulation, type Report, type ReportSet } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import type { Plan } from '@wagewright/engine';
import { compileRules, type UncompiledRule } from '@wagewright/payroll';
import { places, reportSlots, ruleSourcesOf, scriptSourcesOf } from '@wagewright/rule-compiler';
import { quote } from '@wagewright/values';
import { regulationStore, scriptStore } from '../definitions/regulation-stores';
import { reportParameterStore, reportStore, reportTemplateStore } from '../definitions/report-stores';
import { derivedReport, derivedTemplates, reportStacks } from '../derived/derived-reports';
import type { PayrollLayers } from '../derived/payroll-layers';

export interface RunnableReport {
  readonly set: ReportSet;
  /** Those that the names of its parameters may carry. */
  readonly namespaces: readonly string[];
  /** Has at most one rule for each of the three functions. */
  compile(): Promise<Plan>;
}

interface Definition {
  readonly report: Report;
  readonly regulation: Regulation;
}

const NO_PAYROLL = {
  layers: [],
  clusterSets: [],
  clusterSetNames: {
    case: null,
    caseField: null,
    caseValue: null,
    collector: null,
    collectorRetro: null,
    wageType: null,
    wageTypeRetro: null,
    wageTypePeriod: null,
  },
  payrunRules: {
    start: null,
    employeeAvailable: null,
    employeeStart: null,
    wageTypeAvailable: null,
    employeeEnd: null,
    end: null,
  },
};

function reportRules({ report, regulation }: Definition): UncompiledRule[] {
  const place = `${places.report(report)} of regulation ${regulation.name}`;
  const { id: regulationId, namespace } = regulation;
  return [...ruleSourcesOf(report, reportSlots, regulation).values()].map((source) => ({
    ...source,
    place,
    regulationId,
    namespace,
  }));
}

/** Each function is that of the highest layer that has one, with the scripts of that layer's regulation. */
async function compileReportPlan(session: Session, definitions: readonly Definition[]): Promise<Plan> {
  const byFunction = Map.groupBy(definitions.flatMap(reportRules), (rule) => rule.function);
  const rules = [...byFunction.values()].flatMap((stack) => stack.slice(0, 1));
  const used = definitions.filter(({ regulation }) => rules.some(({ regulationId }) => regulationId === regulation.id));
  const scripts = await Array.fromAsync(used, async ({ regulation }) => {
    const stored = await scriptStore.table.read(session, sql`"regulationId" = ${regulation.id}`);
    return scriptSourcesOf(stored, regulation).map((script) => ({ ...script, regulationId: regulation.id }));
  });
  return compileRules({ ...NO_PAYROLL, rules, scripts: scripts.flat() });
}

function runnable(session: Session, set: ReportSet, definitions: readonly Definition[]): RunnableReport {
  const namespaces = definitions.flatMap(({ regulation }) => regulation.namespace ?? []);
  return { set, namespaces, compile: () => compileReportPlan(session, definitions) };
}

/** A report as one regulation defines it. */
export async function readOwnReport(
  session: Session,
  ids: Readonly<Record<'tenantId' | 'regulationId' | 'reportId', number>>,
): Promise<RunnableReport> {
  await reportStore.checkParents(session, ids);
  const report = await reportStore.get(session, ids, ids.reportId);
  const regulation = await regulationStore.get(session, ids, ids.regulationId);
  const parameters = await reportParameterStore.all(session, ids);
  const templates = await reportTemplateStore.all(session, ids);
  return runnable(session, { ...report, regulationId: regulation.id, parameters, templates }, [{ report, regulation }]);
}

/** A report as the layers of a payroll add up to it. */
export async function readDerivedReport(layers: PayrollLayers, name: string): Promise<RunnableReport> {
  const [stack] = await reportStacks(layers, [name]);
  if (!stack) throw new ApiError(404, `The payroll has no report ${quote(name)}`);
  const owners = new Map((await layers.read(reportStore)).map(({ item, parentId }) => [item.id, parentId]));
  const definitions = stack.flatMap((report) =>
    layers.regulations.filter(({ id }) => id === owners.get(report.id)).map((regulation) => ({ report, regulation })),
  );
  const set = { ...(await derivedReport(layers, stack)), templates: await derivedTemplates(layers, stack) };
  return runnable(layers.session, set, definitions);
}
