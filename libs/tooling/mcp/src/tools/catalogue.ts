import type { ServerSettings } from '../settings/server-settings';
import { isGranted, type Tool, tool } from '../tool';
import { historyTools } from './history-tools';
import { jobTools } from './job-tools';
import { organisationTools } from './organisation-tools';
import { payrollTools } from './payroll-tools';
import { reportTool } from './report-tool';
import { resultTools } from './result-tools';
import { systemTools } from './system-tools';
import { timeValuesTool } from './time-values-tool';

const PRODUCT = 'Wagewright MCP Server';

export function describeScope({ tenantIdentifier, divisionName, employeeIdentifier }: ServerSettings): string {
  if (tenantIdentifier === null) return 'all tenants';
  if (divisionName !== null) return `tenant: ${tenantIdentifier}, division: ${divisionName}`;
  return `tenant: ${tenantIdentifier}${employeeIdentifier === null ? '' : `, employee: ${employeeIdentifier}`}`;
}

/** The tools that exist with these settings. */
export function toolsFor(settings: ServerSettings, version: string): Tool[] {
  const { isolationLevel, permissions } = settings;
  const serverInfo = tool({
    name: 'get_server_info',
    role: null,
    description:
      'Tells which tenant, division or employee this server is confined to, and which roles it has. Ask it when access is denied.',
    parameters: {},
    run: () => ({ product: PRODUCT, version, isolationLevel, scope: describeScope(settings), permissions }),
  });
  const all = [
    serverInfo,
    organisationTools,
    historyTools,
    payrollTools,
    resultTools,
    timeValuesTool,
    jobTools,
    reportTool,
    systemTools,
  ];
  return all.flat().filter((candidate) => isGranted(candidate, settings));
}
