import type { Platform } from '../platform';

interface Page {
  readonly checkedEmployeeCount: number;
  readonly nextBatch?: number | null;
  readonly differences?: readonly unknown[];
  readonly deletedInputs?: readonly string[];
}

export interface Verification {
  readonly employeeCount: number;
  /** The differences and the deleted inputs. */
  readonly findings: readonly unknown[];
}

/** Has the platform calculate a stored job again, as `wagewright verify` does. */
export async function verifyJob(platform: Platform, jobRoute: string): Promise<Verification> {
  const pages: Page[] = [];
  for (let batch: number | null = 0; batch !== null; batch = pages.at(-1)?.nextBatch ?? null)
    pages.push(await platform.call<Page>('GET', `${jobRoute}/verification?batch=${batch}`));
  return {
    employeeCount: pages.reduce((total, page) => total + page.checkedEmployeeCount, 0),
    findings: pages.flatMap((page) => [...(page.differences ?? []), ...(page.deletedInputs ?? [])]),
  };
}
