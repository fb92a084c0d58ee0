import { type CaseType, caseTypes } from '@wagewright/values';

export const SAMPLE_PERIOD = '2026-01-01';
export const SAMPLE_PASSWORD = 'Sample-pass-1';

/** The attribute that every sample object has. */
const sampleAttributes = { colour: 'green' };

const attributes = sampleAttributes;
const SAMPLE_IBAN = 'DE89370400440532013000';
const SAMPLE_SLOT = 'First';

function buildCase(caseType: CaseType): object {
  const field = { name: `${caseType}Amount`, valueType: 'Money', timeType: 'CalendarPeriod', attributes };
  return {
    name: `${caseType}Case`,
    caseType,
    availableExpression: 'true',
    slots: [{ name: SAMPLE_SLOT }],
    fields: [field],
    attributes,
  };
}

function buildCaseChange(caseType: CaseType): object {
  const value = { caseFieldName: `${caseType}Amount`, value: '3100', start: SAMPLE_PERIOD };
  const documents = [{ name: 'Contract', contentType: 'text/plain', content: 'U2FtcGxl' }];
  return {
    userIdentifier: 'clerk',
    divisionName: 'Office',
    employeeIdentifier: caseType === 'Employee' ? 'sample' : null,
    case: {
      caseName: `${caseType}Case`,
      values: [
        { ...value, documents },
        { ...value, caseSlot: SAMPLE_SLOT },
      ],
    },
  };
}

const regulation = {
  name: 'Pay',
  sharedRegulation: true,
  attributes,
  scripts: [
    {
      name: 'Shared',
      language: 'typescript',
      value: '/** Twice the amount. */ export function doubled(amount: number) { return amount * 2; }',
    },
  ],
  cases: caseTypes.map(buildCase),
  caseRelations: [
    { sourceCaseName: 'GlobalCase', sourceCaseSlot: 'Other', targetCaseName: 'NationalCase', attributes },
  ],
  collectors: [
    {
      name: 'Gross',
      endExpression: 'AddCustomResult("Part", 1m);',
      attributes: { ...attributes, 'report.section': 'net' },
    },
  ],
  wageTypes: [
    {
      wageTypeNumber: 100,
      name: 'Salary',
      valueExpression:
        'AddCustomResult("Part", 2m); SetPayrunResult("Note", "Paid"); return CaseValue["EmployeeAmount"];',
      collectors: ['Gross'],
      attributes: { ...attributes, 'report.section': 'earning' },
    },
  ],
  lookups: [
    { name: 'Rates', rangeMode: 'Progressive', values: [{ key: 'Low', rangeValue: 0, value: '0.1' }], attributes },
  ],
  reports: [
    {
      name: 'Staff',
      queries: { Employees: 'QueryEmployees' },
      parameters: [{ name: 'Title', value: 'Staff', attributes }],
      templates: [{ name: 'Plain', culture: 'en', content: 'U2FtcGxl', attributes }],
      attributes,
    },
  ],
};

/** A tenant with at least one object of every kind. */
export function sampleFile(identifier: string): object {
  const tenant = {
    identifier,
    attributes,
    users: [{ identifier: 'clerk', firstName: 'Sample', lastName: 'Clerk', userType: 'User', attributes }],
    calendars: [{ name: 'Monthly', attributes }],
    divisions: [
      {
        name: 'Office',
        attributes: {
          ...attributes,
          'pay.currency': 'EUR',
          'employer.iban': SAMPLE_IBAN,
          'employer.routingNumber': '123456780',
          'employer.companyId': '1000000000',
        },
      },
    ],
    employees: [
      {
        identifier: 'sample',
        firstName: 'Sample',
        lastName: 'Employee',
        divisions: ['Office'],
        attributes: {
          ...attributes,
          'bank.iban': SAMPLE_IBAN,
          'bank.routingNumber': '123456780',
          'bank.accountNumber': '1001',
        },
      },
    ],
    tasks: [
      {
        name: 'Check',
        instruction: 'Check the pay',
        scheduled: SAMPLE_PERIOD,
        scheduledUserIdentifier: 'clerk',
        attributes,
      },
    ],
    // No event has this action, so nothing is ever sent.
    webhooks: [{ name: 'Unused', action: 'None', receiverAddress: 'https://receiver.invalid/', attributes }],
    regulations: [regulation],
    payrolls: [
      {
        name: 'Payroll',
        divisionName: 'Office',
        layers: [{ level: 1, regulationName: 'Pay', attributes }],
        cases: caseTypes.map(buildCaseChange),
        attributes,
      },
    ],
    payruns: [{ name: 'Monthly', payrollName: 'Payroll', payrunParameters: [{ name: 'Note', attributes }] }],
    payrunJobInvocations: [{ ...sampleInvocation, completedJobStatus: 'Release', attributes }],
  };
  return { createdObjectDate: '2025-01-01', tenants: [tenant] };
}

export const samplePremiumFile = {
  stateRules: [{ state: 'CA', officerWeeklyMinimum: '1000' }],
  employers: [
    {
      identifier: 'sample',
      name: 'Sample Employer',
      policies: [
        {
          identifier: 'sample',
          policyNumber: 'SAMPLE',
          carrierName: 'Sample Mutual',
          effectiveDate: SAMPLE_PERIOD,
          expirationDate: '2027-01-01',
          payrollFrequency: 'MONTHLY',
          rates: [{ state: 'CA', classCode: '8810', rate: '0.42' }],
          charges: [{ name: 'Assessment', basis: 'PercentOfPremium', rate: '5' }],
        },
      ],
    },
  ],
  keys: [{ name: 'Sample agent', employers: ['sample'] }],
} as const;

export const sampleInvocation = {
  name: 'January',
  payrunName: 'Monthly',
  userIdentifier: 'clerk',
  reason: 'Sample',
  periodStart: SAMPLE_PERIOD,
  evaluationDate: '2026-02-01',
};
