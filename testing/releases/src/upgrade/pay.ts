import { Decimal, parseWithNumberText } from '@wagewright/values';
import type { Platform } from '../platform';

/** Amounts by their place, such as `2026-03 | 2026-02 | sample-02 | Salary` for job, period, employee and wage type. */
export type Pay = Readonly<Record<string, string>>;

interface ResultSet {
  readonly payrunJobName: string;
  readonly periodName: string;
  readonly employeeIdentifier: string;
  readonly wageTypeResults?: readonly { readonly wageTypeName: string; readonly value: string }[];
  readonly collectorResults?: readonly { readonly collectorName: string; readonly value: string }[];
}

/** Every amount of a tenant's jobs, retro jobs included. */
async function readPay(platform: Platform, tenant: string): Promise<Pay> {
  const text = await platform.text('GET', `${await platform.tenantRoute(tenant)}/payrollresults/sets`);
  const sets = parseWithNumberText(text, (digits) => Decimal.parse(digits).normalized().toString()) as ResultSet[];
  const amounts = sets.flatMap((set) => {
    const place = `${set.payrunJobName} | ${set.periodName} | ${set.employeeIdentifier}`;
    return [
      ...(set.wageTypeResults ?? []).map(({ wageTypeName, value }) => [`${place} | ${wageTypeName}`, value] as const),
      ...(set.collectorResults ?? []).map(
        ({ collectorName, value }) => [`${place} | collector ${collectorName}`, value] as const,
      ),
    ];
  });
  return Object.fromEntries(amounts);
}

/** Imports an exchange file that runs jobs, and gives all that the tenant has then been paid. */
export async function importAndReadPay(platform: Platform, tenant: string, file: string): Promise<Pay> {
  await platform.import(file);
  return readPay(platform, tenant);
}
