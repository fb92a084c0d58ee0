import { randomBytes } from 'node:crypto';

/** Spec files share a platform. */
const SERIES = randomBytes(4).toString('hex');
let companies = 0;

const FIELDS = [
  { name: 'Salary', valueType: 'Money', timeType: 'CalendarPeriod' },
  { name: 'Level', valueType: 'Percent', timeType: 'Period' },
  { name: 'HourlyRate', valueType: 'Money', timeType: 'Period' },
  { name: 'Bonus', valueType: 'Money', timeType: 'Moment' },
];

/** A case change with one value. Each field has a case of its own name. */
export function fact(employeeIdentifier, field, value, start, { end = null, created = '2020-01-01', ...change } = {}) {
  return {
    userIdentifier: 'clerk',
    divisionName: 'Office',
    employeeIdentifier,
    created,
    ...change,
    case: { caseName: field, values: [{ caseFieldName: field, value, start, end, created }] },
  };
}

export const salaryWageType = {
  wageTypeNumber: 100,
  name: 'Salary',
  valueExpression: "caseValue('Salary')",
  collectors: ['Gross'],
};
export const arrearsWageType = {
  wageTypeNumber: 110,
  name: 'Arrears',
  valueActions: ['^$Salary.RetroSum'],
  collectors: ['Gross'],
};

/** An exchange file for a sample company with a tenant of its own: one division, regulation, payroll and payrun. */
export function company({
  employees = ['A'],
  facts = [],
  wageTypes = [salaryWageType],
  calendar = undefined,
  regulation = {},
  payrun = {},
  tenant = {},
} = {}) {
  const cases = FIELDS.map((field) => ({
    name: field.name,
    caseType: 'Employee',
    cancellationType: 'Case',
    fields: [field],
  }));
  return {
    createdObjectDate: '2020-01-01',
    tenants: [
      {
        identifier: `Sample ${SERIES} ${++companies}`,
        culture: 'en-US',
        users: [{ identifier: 'clerk', firstName: 'Sample', lastName: 'Clerk' }],
        calendars: calendar ? [{ name: 'Pay', ...calendar }] : [],
        divisions: [{ name: 'Office', calendar: calendar ? 'Pay' : null }],
        employees: employees.map((identifier) => ({
          identifier,
          firstName: 'Sample',
          lastName: identifier,
          divisions: ['Office'],
        })),
        regulations: [
          { name: 'Pay', language: 'typescript', cases, collectors: [{ name: 'Gross' }], wageTypes, ...regulation },
        ],
        payrolls: [
          { name: 'Payroll', divisionName: 'Office', layers: [{ level: 1, regulationName: 'Pay' }], cases: facts },
        ],
        payruns: [{ name: 'Monthly', payrollName: 'Payroll', ...payrun }],
        ...tenant,
      },
    ],
  };
}
