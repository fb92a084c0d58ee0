import type { Report, ReportParameter, ReportSet, ReportTemplate } from '@wagewright/contracts';
import { mergeRules, mergeStack, type Stack } from '@wagewright/engine';
import { reportParameterStore, reportStore, reportTemplateStore } from '../definitions/report-stores';
import type { PayrollLayers, StackChoice } from './payroll-layers';

export async function reportStacks(
  layers: PayrollLayers,
  names: readonly string[],
  choice: StackChoice = {},
): Promise<Stack<Report>[]> {
  return layers
    .stacks(mergeRules.report, await layers.read(reportStore), choice)
    .filter(([{ name }]) => layers.isNamed(names, name));
}

export async function derivedParameters(layers: PayrollLayers, report: Stack<Report>): Promise<ReportParameter[]> {
  const rule = mergeRules.reportParameter;
  return layers.stacks(rule, await layers.read(reportParameterStore, report)).map((stack) => mergeStack(rule, stack));
}

export async function derivedTemplates(layers: PayrollLayers, report: Stack<Report>): Promise<ReportTemplate[]> {
  const rule = mergeRules.reportTemplate;
  return layers.stacks(rule, await layers.read(reportTemplateStore, report)).map((stack) => mergeStack(rule, stack));
}

/** Without its templates, which are large and have a route of their own. */
export async function derivedReport(layers: PayrollLayers, stack: Stack<Report>): Promise<ReportSet> {
  const { regulationId } = await layers.session.prisma.report.findUniqueOrThrow({
    where: { id: stack[0].id },
    select: { regulationId: true },
  });
  const report = mergeStack(mergeRules.report, stack);
  return { ...report, regulationId, parameters: await derivedParameters(layers, stack), templates: [] };
}
