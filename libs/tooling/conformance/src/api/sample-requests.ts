import { allResources, TENANT } from '@wagewright/contracts';
import { caseTypes } from '@wagewright/values';
import { SAMPLE_PASSWORD, SAMPLE_PERIOD, sampleInvocation, samplePremiumFile } from './sample-file';
import type { SampleTenant } from './sample-tenant';

export interface SampleRequest {
  readonly query?: object;
  readonly body?: unknown;
}

interface Route {
  readonly id: string;
  readonly method: string;
  readonly path: string;
}

/** What makes a copy of a sample object another object. */
const NEW_KEYS: Partial<Record<string, object>> = {
  WageType: { wageTypeNumber: 200 },
  LookupValue: { key: 'High', rangeValue: 1000 },
  CaseRelation: { sourceCaseSlot: 'Third' },
  ReportTemplate: { culture: 'de' },
  PayrollLayer: { regulationName: 'Another', level: 2 },
  PremiumStateRule: { state: 'NC' },
};

function resourceRequest({ id }: Route, sample: SampleTenant): SampleRequest | undefined {
  const resource = allResources.find(({ create, update }) => create.id === id || update.id === id);
  const item = resource && sample.items.get(resource.name);
  if (!resource || !item) return undefined;
  if (id === resource.update.id) return { body: item };
  const [key = 'name'] = resource.key;
  return { body: { ...item, id: 0, ...(NEW_KEYS[resource.name] ?? { [key]: `${sample.identifier} 2` }) } };
}

function otherRequests(sample: SampleTenant): Partial<Record<string, SampleRequest>> {
  const { userId, employeeId, divisionId, payrunJobId, policyId } = sample.idsFor(TENANT);
  const changeOn = (start: string): object => ({
    userId,
    employeeId,
    divisionId,
    case: { caseName: 'EmployeeCase', values: [{ caseFieldName: 'EmployeeAmount', value: '3200', start }] },
  });
  const ofEmployee = { employeeId, userId, caseType: 'Employee', caseFieldNames: ['EmployeeAmount'] };
  const consolidated = {
    query: { employeeId, periodStart: SAMPLE_PERIOD, periodEnd: '2026-01-31', periodStarts: [SAMPLE_PERIOD] },
  };
  const lookups = { query: { lookupNames: ['Rates'], lookupName: 'Rates', lookupKey: 'Low' } };
  const preview = { body: { ...sampleInvocation, employeeIdentifiers: ['sample'] } };
  const results = {
    employeeIdentifier: 'sample',
    wageTypeResults: [{ wageTypeNumber: 100, wageTypeName: 'Salary', value: 3000 }],
  };
  const openingJob = {
    ...sampleInvocation,
    name: 'Opening',
    periodStart: '2025-12-01',
    divisionName: 'Office',
    jobStatus: 'Complete',
  };
  const slots = caseTypes.map(
    (type) => [`Get${type}CaseValueSlots`, { query: { caseFieldName: `${type}Amount` } }] as const,
  );
  return {
    ...Object.fromEntries(slots),
    AddPayrollCase: { body: changeOn('2026-03-01') },
    AddPayrollCasesBulk: { body: [changeOn('2026-04-01')] },
    ValidatePayrollCase: { body: changeOn('2026-05-01') },
    BuildPayrollCase: { query: { userId, employeeId }, body: changeOn('2026-06-01') },
    GetPayrollAvailableCases: { query: ofEmployee },
    GetPayrollCaseValues: { query: ofEmployee },
    GetPayrollTimeCaseValues: { query: { ...ofEmployee, valueDate: '2026-01-15' } },
    GetPayrollAvailableCaseFieldValues: { query: { ...ofEmployee, startDate: SAMPLE_PERIOD, endDate: '2026-01-31' } },
    QueryPayrollCaseChangeValues: { query: ofEmployee },
    CalculateCalendarValue: { query: { value: 3000, calendarName: 'Monthly' } },
    GetPayrollLookupData: lookups,
    GetPayrollLookupValueData: lookups,
    GetPayrollLookupRanges: { query: { lookupNames: ['Rates'], rangeValue: 500 } },
    CreateLookupSets: { body: [{ name: 'Codes', values: [{ key: 'A', value: '1' }] }] },
    CreateEmployeesBulk: { body: [{ identifier: 'another', firstName: 'Sample', lastName: 'Other' }] },
    ExportTenant: { body: {} },
    ImportEmployeeSheet: { body: { userId, content: btoa('Employee,EmployeeAmount,Start\nsample,3300,2026-07-01') } },
    CreateReportSet: {
      body: {
        name: 'Other',
        parameters: [{ name: 'Title' }],
        templates: [{ name: 'Plain', culture: 'en', content: 'U2FtcGxl' }],
      },
    },
    GetReportSet: { body: { userId, parameters: { Title: 'All staff' } } },
    ExecuteReport: { body: { userId } },
    RenderReport: { query: { format: 'csv' }, body: { userId } },
    BuildPayrollReport: { body: { userId } },
    ExecutePayrollReport: { body: { userId } },
    RenderPayrollReport: { query: { format: 'csv' }, body: { userId } },
    GetPayslips: { query: { employeeId } },
    GetCumulativeJournal: { query: { employeeId } },
    GetEmployeeCaseValueReport: { query: { employeeId, valueDate: '2026-01-15' } },
    MakeBankFile: { body: { format: 'sepa' } },
    MarkPaymentReturned: { body: { reason: 'Sample' } },
    RecordPayment: { body: { method: 'Cash', payrunJobId, employeeIdentifiers: ['sample'], amount: 1 } },
    MakeBankFileOfBalances: { body: { format: 'sepa', divisionId } },
    MarkBankFileNeverSent: { body: { reason: 'Sample' } },
    MakePrenotes: { body: {} },
    ImportPremiumFile: { body: samplePremiumFile },
    CreatePremiumKey: { body: { name: 'Another agent', employers: ['sample'] } },
    SubmitPayrunJobPremium: { body: { policyId } },
    ExecuteReportQuery: { query: { methodName: 'QueryEmployees' }, body: { Filter: "Identifier eq 'sample'" } },
    TestUserPassword: { body: SAMPLE_PASSWORD },
    UpdateUserPassword: { body: { existingPassword: SAMPLE_PASSWORD, newPassword: SAMPLE_PASSWORD } },
    GetConsolidatedPayrollResult: consolidated,
    GetConsolidatedWageTypeResults: consolidated,
    GetConsolidatedCollectorResults: consolidated,
    GetConsolidatedPayrunResults: consolidated,
    StartPayrunJob: { body: { ...sampleInvocation, name: 'Plan', forecast: 'Plan' } },
    PreviewPayrunJob: preview,
    PreviewPayrunJobEmployees: preview,
    CheckPayrunJob: preview,
    RecalculatePayrunJob: { body: { userIdentifier: sampleInvocation.userIdentifier } },
    PreviewCaseChangePay: { body: { ...preview.body, caseChange: { ...changeOn('2026-01-15'), userId: undefined } } },
    GetCaseTimelines: { query: { employeeId } },
    ImportPayrunJobSets: { body: [{ ...openingJob, resultSets: [results] }] },
    ChangePayrunJobStatus: { query: { userId, reason: 'Sample' }, body: 'Process' },
    ExplainPayrunResult: { query: { employeeIdentifier: 'sample', wageType: '100' } },
    ComparePayrunJobs: { query: { beforeJobId: payrunJobId } },
    ImportExchange: {
      body: { tenants: [{ identifier: sample.identifier, updateMode: 'NoUpdate', divisions: [{ name: 'Annex' }] }] },
    },
  };
}

/** A request to the sample tenant that should succeed. */
export function sampleRequestFor(route: Route, sample: SampleTenant): SampleRequest {
  if (/^Set\w+Attribute$/.test(route.id)) return { body: '"blue"' };
  return resourceRequest(route, sample) ?? otherRequests(sample)[route.id] ?? {};
}

/** Reads first, and deletions last. */
export function inSafeOrder<Item extends Route>(routes: readonly Item[]): Item[] {
  const methods = ['GET', 'PUT', 'POST', 'DELETE'];
  return routes.toSorted((left, right) => methods.indexOf(left.method) - methods.indexOf(right.method));
}
