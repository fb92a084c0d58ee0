import type { Payroll, Tenant, User } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { createContext, use } from 'react';

export type UrlParameters = Readonly<Record<string, string | number | null>>;

/** Where the user works. Tenant, payroll and working day are part of the address. */
export interface Workspace {
  readonly tenantId: number;
  /** An employee user can read neither their tenant nor its payrolls. */
  readonly tenant: Tenant | null;
  readonly payrolls: readonly Payroll[];
  readonly payroll: Payroll | null;
  /** In whose name things are done. With an API key it is one of `users`, if the tenant has any. */
  readonly user: User | null;
  readonly users: readonly User[];
  actAs(user: User): void;
  /** Null is today. */
  readonly workingDay: Instant | null;
  /** The address of a page of this workspace. */
  link(page: string, parameters?: UrlParameters): string;
}

export const WorkspaceContext = createContext<Workspace | null>(null);

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('No tenant is chosen');
  return workspace;
}

interface PayrollWorkspace extends Workspace {
  readonly payroll: Payroll;
  readonly user: User;
  readonly ids: Readonly<Record<'tenantId' | 'payrollId', number>>;
  /** For the routes that show a payroll as of a date. Null is now. */
  readonly asOf: Instant | null;
}

/** For what stands inside `NeedsPayroll`. */
export function usePayroll(): PayrollWorkspace {
  const workspace = useWorkspace();
  const { tenantId, payroll, user, workingDay } = workspace;
  if (!payroll || !user) throw new Error('No payroll is chosen');
  return {
    ...workspace,
    payroll,
    user,
    ids: { tenantId, payrollId: payroll.id },
    asOf: workingDay?.endOfDay() ?? null,
  };
}

export function workspacePath(tenantId: number, payrollId = 0): string {
  return `/t/${tenantId}/${payrollId}`;
}
