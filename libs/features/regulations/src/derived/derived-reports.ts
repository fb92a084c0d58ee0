import type { Report, ReportParameter, ReportSet, ReportTemplate } from '@wagewright/contracts';
import type { Stack } from '@wagewright/engine';
import { Store } from '@wagewright/resources';
import { reportParameterStore, reportStore, reportTemplateStore } from '../definitions/report-stores';
import { merged } from './merging';
import { nameOf, PayrollLayers, type StackChoice } from './payroll-layers';

/** A report's parameters or templates, merged over all layers that define the report. */
async function partsOf<Part extends ReportParameter | ReportTemplate>(
  layers: PayrollLayers,
  store: Store<Part>,
  report: Stack<Report>,
  keyOf: (part: Part) => string,
): Promise<Stack<Part>[]> {
  return layers.stacks(await layers.read(store, report), keyOf);
}

export async function reportStacks(
  layers: PayrollLayers,
  names: readonly string[],
  choice: StackChoice = {},
): Promise<Stack<Report>[]> {
  return layers
    .stacks(await layers.read(reportStore), nameOf, choice)
    .filter(([{ name }]) => layers.isNamed(names, name));
}

export async function derivedParameters(layers: PayrollLayers, report: Stack<Report>): Promise<ReportParameter[]> {
  const stacks = await partsOf(layers, reportParameterStore, report, nameOf);
  return stacks.map((stack) => merged(stack, { first: ['description', 'value'], byKey: ['attributes'] }));
}

export async function derivedTemplates(layers: PayrollLayers, report: Stack<Report>): Promise<ReportTemplate[]> {
  const stacks = await partsOf(layers, reportTemplateStore, report, ({ name, culture }) =>
    JSON.stringify([name, culture]),
  );
  return stacks.map((stack) =>
    merged(stack, { first: ['content', 'contentType', 'schema', 'resource'], byKey: ['attributes'] }),
  );
}

/** Without its templates, which are large and have a route of their own. */
export async function derivedReport(layers: PayrollLayers, stack: Stack<Report>): Promise<ReportSet> {
  const { regulationId } = await layers.session.prisma.report.findUniqueOrThrow({
    where: { id: stack[0].id },
    select: { regulationId: true },
  });
  const report = merged(stack, {
    first: ['description', 'category'],
    joined: ['relations', 'clusters'],
    byKey: ['queries', 'attributes'],
  });
  return { ...report, regulationId, parameters: await derivedParameters(layers, stack), templates: [] };
}
