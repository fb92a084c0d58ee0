import type { SettingValues } from '@wagewright/dotnet-settings';
import { quote } from '@wagewright/values';

const roles = ['HR', 'Payroll', 'Report', 'System'] as const;
export type Role = (typeof roles)[number];

const isolationLevels = ['MultiTenant', 'Tenant', 'Division', 'Employee'] as const;
export type IsolationLevel = (typeof isolationLevels)[number];

/** `Write` adds nothing to `Read`. */
const permissions = ['None', 'Read', 'Write'] as const;
type Permission = (typeof permissions)[number];

export interface ServerSettings {
  readonly isolationLevel: IsolationLevel;
  /** Each of these three is null unless the level confines the server to it. */
  readonly tenantIdentifier: string | null;
  readonly divisionName: string | null;
  readonly employeeIdentifier: string | null;
  readonly previewUserIdentifier: string | null;
  readonly permissions: Readonly<Record<Role, Permission>>;
  /** For the person who starts it. */
  readonly warnings: readonly string[];
}

/** The options of the command, which win over variables and files. */
export interface Overrides {
  readonly isolation?: string;
  readonly tenant?: string;
  readonly division?: string;
  readonly employee?: string;
  readonly previewUser?: string;
  readonly roles?: string;
}

const SECTION = 'McpServer';
const SCOPE_SETTINGS: Record<IsolationLevel, readonly string[]> = {
  MultiTenant: [],
  Tenant: ['TenantIdentifier'],
  Division: ['TenantIdentifier', 'DivisionName'],
  Employee: ['TenantIdentifier', 'EmployeeIdentifier'],
};
const OPTION_SETTINGS = {
  tenant: 'TenantIdentifier',
  division: 'DivisionName',
  employee: 'EmployeeIdentifier',
  previewUser: 'PreviewUserIdentifier',
} as const;

/** The narrowest that the options or the settings name. `--tenant` alone never widens a configured level. */
function readIsolationLevel(
  values: SettingValues,
  { isolation, tenant, division, employee }: Overrides,
): IsolationLevel {
  if (isolation !== undefined) values.set(`${SECTION}:IsolationLevel`, isolation, '--isolation');
  const configured = values.oneOf(`${SECTION}:IsolationLevel`, isolationLevels) ?? 'MultiTenant';
  if (isolation !== undefined) return configured;
  if (employee !== undefined) return 'Employee';
  if (division !== undefined && configured !== 'Employee') return 'Division';
  return tenant !== undefined && configured === 'MultiTenant' ? 'Tenant' : configured;
}

function readPermissions(values: SettingValues, granted: string | undefined): Record<Role, Permission> {
  const names = granted?.split(',').map((name) => name.trim().toLowerCase());
  const unknown = names?.find((name) => !roles.some((role) => role.toLowerCase() === name));
  if (unknown !== undefined) throw new Error(`--roles takes ${roles.join(', ')}, not ${quote(unknown)}`);
  // One variable changes one role, as it does over Payroll Engine's shipped file, which grants all four.
  const usual = values.hasFileSection(`${SECTION}:Permissions`) ? 'None' : 'Read';
  const readPermission = (role: Role): Permission => {
    const configured = values.oneOf(`${SECTION}:Permissions:${role}`, permissions) ?? usual;
    if (!names) return configured;
    return names.includes(role.toLowerCase()) ? 'Read' : 'None';
  };
  return {
    HR: readPermission('HR'),
    Payroll: readPermission('Payroll'),
    Report: readPermission('Report'),
    System: readPermission('System'),
  };
}

/** Throws on anything that it does not understand, since a guess could show too much. */
export function readServerSettings(values: SettingValues, overrides: Overrides = {}): ServerSettings {
  const names = ['IsolationLevel', ...Object.values(OPTION_SETTINGS), ...roles.map((role) => `Permissions:${role}`)];
  values.refuseUnknown(SECTION, names);
  for (const [option, name] of Object.entries(OPTION_SETTINGS)) {
    const value = overrides[option as keyof typeof OPTION_SETTINGS];
    if (value !== undefined) values.set(`${SECTION}:${name}`, value, `--${option}`);
  }

  const isolationLevel = readIsolationLevel(values, overrides);
  const warnings: string[] = [];
  const readScope = (name: string): string | null => {
    const value = values.text(`${SECTION}:${name}`);
    const isNeeded = SCOPE_SETTINGS[isolationLevel].includes(name);
    if (isNeeded && value === null) throw new Error(`The isolation level ${isolationLevel} needs ${SECTION}__${name}`);
    if (!isNeeded && value !== null) warnings.push(`${name} confines nothing at the isolation level ${isolationLevel}`);
    return isNeeded ? value : null;
  };
  return {
    isolationLevel,
    tenantIdentifier: readScope('TenantIdentifier'),
    divisionName: readScope('DivisionName'),
    employeeIdentifier: readScope('EmployeeIdentifier'),
    previewUserIdentifier: values.text(`${SECTION}:PreviewUserIdentifier`),
    permissions: readPermissions(values, overrides.roles),
    warnings,
  };
}
