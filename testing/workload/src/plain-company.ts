import { type Client, importExchange, waitForJob } from '@wagewright/client';
import { createEmployees, type PayrunJob, payrunJobs } from '@wagewright/contracts';

const EMPLOYEES_PER_REQUEST = 10_000;

const WAGE_TYPES = { earning: 12, deduction: 8, employerCost: 4, none: 35 };
const SECTIONS = Object.entries(WAGE_TYPES).flatMap(([section, count]) => Array.from({ length: count }, () => section));
const COLLECTOR_COUNT = 12;

/** An amount is this many cents for each step of the employee's id, plus the base of its wage type. */
const CENTS_PER_STEP = 37;
const STEPS = 997;

function baseOf(section: string, index: number): number {
  return (section === 'earning' ? 400 : 20) + index;
}

function regulation(): object {
  const collectors = [
    'Gross',
    'Deductions',
    ...Array.from({ length: COLLECTOR_COUNT - 2 }, (_, index) => `Base${index}`),
  ];
  const wageTypes = SECTIONS.map((section, index) => ({
    wageTypeNumber: index + 1,
    name: `Sample item ${index + 1}`,
    valueExpression: `(employeeId % ${STEPS}) * ${CENTS_PER_STEP / 100} + ${baseOf(section, index)}`,
    collectors: [{ earning: 'Gross', deduction: 'Deductions' }[section] ?? `Base${index % (COLLECTOR_COUNT - 2)}`],
    attributes: section === 'none' ? {} : { 'report.section': section },
  }));
  const net = {
    wageTypeNumber: 900,
    name: 'Net',
    valueExpression: "collector('Gross') - collector('Deductions')",
    attributes: { 'report.section': 'net' },
  };
  return {
    name: 'Pay',
    language: 'typescript',
    collectors: collectors.map((name) => ({ name })),
    wageTypes: [...wageTypes, net],
  };
}

/** A German IBAN at a bank that does not exist. 1314 stands for DE. */
function sampleIban(number: number): string {
  const account = `99999999${String(number).padStart(10, '0')}`;
  return `DE${String(98n - (BigInt(`${account}131400`) % 97n)).padStart(2, '0')}${account}`;
}

const ROUTING_NUMBER = '123456780';

const BANKS = {
  sepa: {
    culture: 'de-DE',
    employer: { 'employer.iban': sampleIban(0) },
    accountOf: (number: number): object => ({ 'bank.iban': sampleIban(number + 1) }),
  },
  nacha: {
    culture: 'en-US',
    employer: { 'employer.routingNumber': ROUTING_NUMBER, 'employer.companyId': '1000000000' },
    accountOf: (number: number): object => ({
      'bank.routingNumber': ROUTING_NUMBER,
      'bank.accountNumber': `sample-${number}`,
    }),
  },
};
export type PlainBank = keyof typeof BANKS;

/**
 * A company for measuring and breaking what follows the calculation. It has 60 wage types and 12 collectors, and its amounts
 * follow from the employee's id, so that no case values need loading. A US account's number is its employee's identifier.
 */
export class PlainCompany {
  private constructor(
    readonly tenantId: number,
    readonly employeeCount: number,
  ) {}

  static async create(client: Client, employeeCount: number, bank: PlainBank): Promise<PlainCompany> {
    const { culture, employer, accountOf } = BANKS[bank];
    const company = {
      identifier: 'Plain sample company',
      culture,
      attributes: employer,
      users: [{ identifier: 'clerk' }],
      divisions: [{ name: 'Office' }],
      regulations: [regulation()],
      payrolls: [{ name: 'Payroll', divisionName: 'Office', layers: [{ level: 1, regulationName: 'Pay' }] }],
      payruns: [{ name: 'Monthly', payrollName: 'Payroll' }],
    };
    const tenantId = (await importExchange(client, { tenants: [company] }, false)).tenants[0]?.id ?? 0;
    for (let first = 0; first < employeeCount; first += EMPLOYEES_PER_REQUEST) {
      const body = Array.from({ length: Math.min(EMPLOYEES_PER_REQUEST, employeeCount - first) }, (_, index) => ({
        identifier: `sample-${first + index}`,
        firstName: 'Sample',
        lastName: `Employee ${first + index}`,
        divisions: ['Office'],
        attributes: { ...accountOf(first + index) },
      }));
      await client.call(createEmployees, { tenantId }, { body });
    }
    return new PlainCompany(tenantId, employeeCount);
  }

  /** It is the same in every month. */
  static netCentsOf(employeeId: number): number {
    const signs: Record<string, number> = { earning: 1, deduction: -1 };
    const centsOf = (section: string, index: number): number =>
      (employeeId % STEPS) * CENTS_PER_STEP + 100 * baseOf(section, index);
    return SECTIONS.reduce((net, section, index) => net + (signs[section] ?? 0) * centsOf(section, index), 0);
  }

  /** Month 0 is January 2026. */
  async run(client: Client, month: number, completedJobStatus: 'Draft' | 'Complete'): Promise<PayrunJob> {
    const { tenantId } = this;
    const periodStart = new Date(Date.UTC(2026, month)).toISOString();
    const body = {
      name: periodStart.slice(0, 7),
      payrunName: 'Monthly',
      userIdentifier: 'clerk',
      reason: 'Sample',
      periodStart,
      completedJobStatus,
    };
    const job = await waitForJob(client, tenantId, (await client.call(payrunJobs.start, { tenantId }, { body })).id);
    if (job.errorMessage) throw new Error(job.errorMessage);
    return job;
  }
}
