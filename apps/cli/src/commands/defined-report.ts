import { chooseByName, findUser, readReportParameters, type ReportParameterOptions } from '@wagewright/cli-common';
import { type Client, type Download } from '@wagewright/client';
import {
  derivedPayroll,
  type DocumentChoice,
  payrollReports,
  payrolls,
  regulations,
  reports,
  reportSets,
} from '@wagewright/contracts';

export interface DefinedReportOptions extends ReportParameterOptions {
  readonly regulation?: string;
  readonly payroll?: string;
  readonly user?: string;
  readonly culture?: string;
}

/** Where a report is found: derived in a payroll, or as one regulation has it. */
type ReportPlace = { readonly name: string; readonly owner: string } & (
  { readonly payrollId: number } | { readonly regulationId: number; readonly reportId: number }
);

async function inPayrolls(client: Client, tenantId: number, payrollName?: string): Promise<ReportPlace[]> {
  const all = await client.list(payrolls.list, { tenantId });
  const chosen = payrollName === undefined ? all : [chooseByName('payroll', all, ({ name }) => name, payrollName)];
  const places = await Array.fromAsync(chosen, async ({ id: payrollId, name: owner }) => {
    const found = await client.call(derivedPayroll.reports, { tenantId, payrollId });
    return found.map(({ name }) => ({ name, owner: `--payroll ${owner}`, payrollId }));
  });
  return places.flat();
}

/** Of several versions of a regulation, the last one added. */
async function inRegulations(client: Client, tenantId: number, regulationName?: string): Promise<ReportPlace[]> {
  const all = [...new Map((await client.list(regulations.list, { tenantId })).map((it) => [it.name, it])).values()];
  const chosen =
    regulationName === undefined ? all : [chooseByName('regulation', all, ({ name }) => name, regulationName)];
  const places = await Array.fromAsync(chosen, async ({ id: regulationId, name: owner }) => {
    const found = await client.list(reports.list, { tenantId, regulationId }, { status: 'Active' });
    return found.map(({ id, name }) => ({ name, owner: `--regulation ${owner}`, regulationId, reportId: id }));
  });
  return places.flat();
}

/** The reports of the payrolls, and those that only a regulation has. */
export async function findReports(
  client: Client,
  tenantId: number,
  { payroll, regulation }: DefinedReportOptions,
): Promise<ReportPlace[]> {
  if (regulation !== undefined) return inRegulations(client, tenantId, regulation);
  const derived = await inPayrolls(client, tenantId, payroll);
  const own = payroll === undefined ? await inRegulations(client, tenantId) : [];
  return [...derived, ...own.filter(({ name }) => !derived.some((place) => place.name === name))];
}

export async function renderReport(
  client: Client,
  tenantId: number,
  place: ReportPlace,
  choice: Partial<DocumentChoice>,
  options: DefinedReportOptions,
): Promise<Download> {
  const user = await findUser(client, tenantId, options.user);
  const parts = {
    query: choice,
    body: { userId: user.id, culture: options.culture, parameters: await readReportParameters(options) },
  };
  return 'payrollId' in place
    ? client.download(payrollReports.render, { tenantId, payrollId: place.payrollId, reportName: place.name }, parts)
    : client.download(
        reportSets.render,
        { tenantId, regulationId: place.regulationId, reportId: place.reportId },
        parts,
      );
}
