import { type Arguments, type Parameter, type Parameters, text } from './parameters';
import { type Call, Scope } from './scope';
import type { IsolationLevel, Role, ServerSettings } from './settings/server-settings';

export interface Tool<Declared extends Parameters = Parameters> {
  readonly name: string;
  /** Null for a tool that every server has. */
  readonly role: Role | null;
  readonly description: string;
  readonly parameters: Declared;
  /** Its result is written as JSON. Undefined is an empty result. */
  run(call: Call, given: Arguments<Declared>): unknown;
}

const ROLES_OF_LEVEL: Record<IsolationLevel, readonly Role[]> = {
  MultiTenant: ['HR', 'Payroll', 'Report', 'System'],
  Tenant: ['HR', 'Payroll', 'Report', 'System'],
  Division: ['HR', 'Payroll'],
  Employee: ['HR'],
};

export function isGranted({ role }: Tool, { isolationLevel, permissions }: ServerSettings): boolean {
  return role === null || (permissions[role] !== 'None' && ROLES_OF_LEVEL[isolationLevel].includes(role));
}

export function tool<Declared extends Parameters>(definition: Tool<Declared>): Tool {
  return definition;
}

/** Required, unless the server is confined to one: then it may be left out. The scope checks it. */
export function confinable(
  description: string,
  confinedBy: 'tenantIdentifier' | 'employeeIdentifier',
): Parameter<string | null> {
  return { ...text(description), isRequired: true, confinedBy };
}

export interface TenantCall extends Call {
  readonly scope: Scope;
}

interface TenantTool<Declared extends Parameters> extends Omit<Tool<Declared>, 'run'> {
  run(call: TenantCall, given: Arguments<Declared>): unknown;
}

/** A tool that works inside one tenant. It has no way to its tenant but the scope. */
export function tenantTool<Declared extends Parameters>(definition: TenantTool<Declared>): Tool {
  const tenantIdentifier = confinable("The tenant's identifier", 'tenantIdentifier');
  return {
    ...definition,
    parameters: { tenantIdentifier, ...definition.parameters },
    async run(call, given) {
      const scope = await Scope.open(call, given['tenantIdentifier'] as string | null);
      return definition.run({ ...call, scope }, given as Arguments<Declared>);
    },
  };
}
