import {
  caseFieldSchema,
  caseSchema,
  payrollLayerSchema,
  payrollSchema,
  payrunSchema,
  readWith,
  regulationSchema,
  wageTypeSchema,
} from '@wagewright/contracts';
import { toTicks } from '@wagewright/engine';
import { Instant } from '@wagewright/values';
import { compilePlan } from '../plan/compile-plan';
import { calculatePay } from './calculate-pay';
import { InProcessEngine } from './in-process-engine';

const ticks = (text) => toTicks(Instant.parse(text));
const NOWHERE = { culture: null, calendar: null, attributes: null };
const wageType = (wageTypeNumber, name, action, more = {}) =>
  readWith(wageTypeSchema, { wageTypeNumber, name, valueActions: [action], ...more });

const salaryField = readWith(caseFieldSchema, { name: 'Salary', valueType: 'Money', timeType: 'CalendarPeriod' });
const definitions = (...wageTypes) => ({
  payroll: readWith(payrollSchema, { name: 'Payroll', divisionId: 1 }),
  payrun: readWith(payrunSchema, { name: 'Monthly', payrollId: 1 }),
  layers: [readWith(payrollLayerSchema, { level: 1, regulationName: 'Pay' })],
  evaluationDate: Instant.parse('2026-04-30'),
  regulations: [
    {
      ...readWith(regulationSchema, { id: 1, name: 'Pay' }),
      ...{ scripts: [], caseRelations: [], collectors: [], lookups: [], wageTypes },
      cases: [{ ...readWith(caseSchema, { name: 'Salary', caseType: 'Employee' }), fields: [salaryField] }],
    },
  ],
});

const april = {
  facts: {
    tenant: { id: 1, identifier: 'Sample', ...NOWHERE },
    division: { id: 1, name: 'Office', ...NOWHERE },
    payroll: { id: 1, name: 'Payroll' },
    payrun: { id: 1, name: 'Monthly', retroBackCycles: -1 },
    calendars: [],
    evaluationDate: ticks('2026-04-30'),
    now: ticks('2026-04-30'),
    period: { start: ticks('2026-04-01'), end: ticks('2026-04-30T23:59:59.9999999Z') },
    ...{ forecast: null, retroPayMode: 'ValueChange', jobResult: 'Full', maxRetroPeriods: 0 },
  },
  state: { attributes: null, runtimeValues: [] },
  employees: [{ id: 7, identifier: 'A', ...NOWHERE }],
  employeesAreNamed: false,
  caseValues: [
    { id: 1, employeeId: 7, fieldName: 'Salary', value: '3000', start: ticks('2026-04-21'), created: '0', revision: 1 },
  ].map((row) => ({
    ...row,
    slot: null,
    divisionId: null,
    forecast: null,
    end: null,
    cancelsId: null,
    cancellationDate: null,
  })),
  earlierJobs: [],
};

const pay = async (given, inputs = april) =>
  calculatePay(new InProcessEngine(await compilePlan(given), new Map()), inputs);
const amounts = ({ employees }) => employees[0].results.amounts.map(Number);

it('gives pay from definitions and facts: ten days of a salary of 3,000', async () => {
  expect(amounts(await pay(definitions(wageType(1, 'Salary', '^^Salary'))))).toEqual([1000]);
});

it('reads earlier results, but not those of a cancelled job', async () => {
  const given = definitions(wageType(1, 'Salary', '^^Salary'), wageType(2, 'Earlier', '^$Salary.Cycle'));
  const [layout] = (await pay(given)).layouts;
  const paid = (id, month, amount, jobStatus) => {
    const [periodStart, periodEnd] = [`${month}-01`, `${month}-28`].map(Instant.parse);
    const head = { id, jobStatus, periodStart, periodEnd, evaluationDate: periodEnd, divisionId: 1, payrunId: 1 };
    const content = { layout, amounts: [amount, null], details: null };
    return {
      head: { ...head, forecast: null, parentJobId: null, jobResult: 'Full' },
      results: [{ id, employeeId: 7, created: periodEnd, content }],
      retroJobs: [],
      caseRevision: 1,
      isImported: false,
    };
  };
  const earlierJobs = [paid(1, '2026-01', '250.10', 'Complete'), paid(2, '2026-02', '99', 'Cancel')];
  expect(amounts(await pay(given, { ...april, earlierJobs }))).toEqual([1000, 250.1]);
});

it('leaves out a wage type that was created after the evaluation date, and says so', async () => {
  const result = await pay(
    definitions(wageType(1, 'Salary', '^^Salary'), wageType(2, 'Late', '5', { created: '2026-05-01' })),
  );
  expect(amounts(result)).toEqual([1000]);
  expect(result.warnings).toMatchObject([
    { code: 'DefinedAfterEvaluationDate', message: expect.stringContaining('wage type Late') },
  ]);
});

it('names the employee whose rule fails', async () => {
  const { failures } = await pay(definitions(wageType(1, 'Salary', '^^Salry')));
  expect(failures).toMatchObject([{ employeeIdentifier: 'A', message: expect.stringContaining('Salry') }]);
});
