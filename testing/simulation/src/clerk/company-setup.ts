import { randomUUID } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { type Client, importExchange } from '@wagewright/client';
import { payrolls, users } from '@wagewright/contracts';
import { readExchangeFile } from '@wagewright/files/node';
import type { PayCalendar } from '../plan/pay-calendar';
import type { Company, Plan } from '../plan/plan';

/** Before every period that is simulated. */
export const FOUNDING_DAY = '2025-01-02';
export const names = { user: 'sample-clerk', division: 'Office', payrun: 'Pay' };

/** Samples. No file ever leaves the clerk's folder. */
export const sampleBank = { UK: { 'bank.sortCode': '123456' }, US: { 'bank.routingNumber': '123456780' } };
const EMPLOYER_ACCOUNTS = {
  UK: { 'employer.sortCode': '123456', 'employer.accountNumber': '99999999', 'employer.serviceUserNumber': '123456' },
  US: { 'employer.routingNumber': '123456780', 'employer.companyId': '1000000000' },
};

export interface CompanyIds {
  readonly tenantId: number;
  readonly userId: number;
  readonly payrollId: number;
  readonly divisionId: number;
}

export async function importRegulations(client: Client, folder: string): Promise<void> {
  for (const country of ['uk', 'us']) {
    const years = (await readdir(path.join(folder, country, 'years'))).map((name) => path.join('years', name));
    for (const name of ['regulation.yaml', ...years]) {
      const { source } = await readExchangeFile(path.join(folder, country, name));
      await importExchange(client, source.document.content, false);
    }
  }
}

function calendarOf(company: Company, calendar: PayCalendar): object {
  return {
    name: 'Pay',
    periodTimeUnit: company.frequency,
    timeMap: company.isSalaryYearly ? 'Cycle' : 'Period',
    firstMonthOfYear: company.country === 'UK' ? 'April' : 'January',
    attributes: {
      'schedule.firstDayOfYear': company.country === 'UK' ? 6 : 1,
      'schedule.payDayOffset': company.payDayOffset,
      ...(company.firstPayDay && { 'schedule.periodStart': calendar.period(1).start.toDateString() }),
    },
  };
}

export async function foundCompany(
  client: Client,
  { seed, company }: Plan,
  calendar: PayCalendar,
): Promise<CompanyIds> {
  const { country } = company;
  const identifier = `Simulated year ${seed} ${randomUUID().slice(0, 8)}`;
  const tenant = {
    identifier,
    culture: country === 'UK' ? 'en-GB' : 'en-US',
    attributes: { 'employer.name': 'Sample Company', ...EMPLOYER_ACCOUNTS[country] },
    users: [{ identifier: names.user, firstName: 'Sample', lastName: 'Clerk', userType: 'TenantAdministrator' }],
    calendars: [calendarOf(company, calendar)],
    divisions: [{ name: names.division, calendar: 'Pay' }],
    payrolls: [{ name: 'Pay', divisionName: names.division, layers: [{ level: 1, regulationName: country }] }],
    payruns: [{ name: names.payrun, payrollName: 'Pay' }],
  };
  const share = { providerTenantIdentifier: `Statutory ${country}`, providerRegulationName: country };
  const regulationShares = [{ ...share, consumerTenantIdentifier: identifier }];
  const report = await importExchange(
    client,
    { createdObjectDate: FOUNDING_DAY, regulationShares, tenants: [tenant] },
    false,
  );
  const tenantId = report.tenants[0]?.id ?? 0;
  const [[user], [payroll]] = await Promise.all([
    client.list(users.list, { tenantId }),
    client.list(payrolls.list, { tenantId }),
  ]);
  if (!user || !payroll) throw new Error(`The import of ${identifier} has left no user or no payroll`);
  return { tenantId, userId: user.id, payrollId: payroll.id, divisionId: payroll.divisionId };
}
