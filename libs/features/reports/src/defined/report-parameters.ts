import type { ReportParameter, ReportRequest } from '@wagewright/contracts';
import { identifier, type Session, sql } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import { payrunStore } from '@wagewright/payruns';
import { payrollStore, regulationStore, reportStore } from '@wagewright/regulations';
import { Store } from '@wagewright/resources';
import { Instant } from '@wagewright/values';
import { webhookStore } from '@wagewright/webhooks';

export interface ParameterSetting {
  readonly session: Session;
  readonly tenantId: number;
  readonly request: ReportRequest;
  readonly now: Instant;
  /** Those that the names of the parameters may carry. */
  readonly namespaces: readonly string[];
}

const STORES: Partial<Record<ReportParameter['parameterType'], Store>> = {
  EmployeeId: employeeStore,
  RegulationId: regulationStore,
  PayrollId: payrollStore,
  PayrunId: payrunStore,
  ReportId: reportStore,
  WebhookId: webhookStore,
};

const VARIABLE = /\$([\w.]+)\$/g;

type Named = Pick<ReportParameter, 'name' | 'value'>;

export function shortName(name: string, namespaces: readonly string[]): string {
  const namespace = namespaces.find((candidate) => name.startsWith(`${candidate}.`));
  return namespace === undefined ? name : name.slice(namespace.length + 1);
}

/** A name counts in any letter case, and may leave out the namespace. */
export function isSameParameter(left: string, right: string, namespaces: readonly string[]): boolean {
  return shortName(left, namespaces).toLowerCase() === shortName(right, namespaces).toLowerCase();
}

/** A name becomes the id of the tenant's object of that name. Other text stays as it is. */
async function idFor(
  { session, tenantId }: ParameterSetting,
  { table, resource }: Store,
  text: string | null,
): Promise<string | null> {
  if (!text?.trim() || /^\d+$/.test(text)) return text?.trim() || null;
  const [key = 'name'] = resource.key;
  const [found] = await table.read(session, sql`"tenantId" = ${tenantId} AND ${identifier(key)} = ${text}`);
  return found?.id.toString() ?? text;
}

async function resolveParameter(
  setting: ParameterSetting,
  { name, parameterType, value }: ReportParameter,
): Promise<string | null> {
  const { tenantId, request, now, namespaces } = setting;
  const [, given = value] =
    Object.entries(request.parameters ?? {}).find(([key]) => isSameParameter(key, name, namespaces)) ?? [];
  const store = STORES[parameterType];
  if (store) return idFor(setting, store, given);
  switch (parameterType) {
    case 'TenantId':
      return tenantId.toString();
    case 'UserId':
      return request.userId?.toString() ?? null;
    case 'Now':
      return given || now.toString();
    case 'Today':
      return given || now.startOfDay().toString();
    default:
      return given;
  }
}

/** A value is often a filter, so a quote in what is put into it is doubled. An id that is not given switches it off. */
export function withVariables(
  text: string,
  parameters: readonly Named[],
  namespaces: readonly string[],
): string | null {
  const named = (name: string): Named | undefined =>
    parameters.find((parameter) => isSameParameter(parameter.name, name, namespaces));
  const lacksId = [...text.matchAll(VARIABLE)].some(
    ([, name = '']) => Object.hasOwn(STORES, name) && !named(name)?.value,
  );
  if (lacksId) return null;
  return text.replace(VARIABLE, (variable, name: string) => named(name)?.value?.replaceAll("'", "''") ?? variable);
}

/** A report's parameters as a request fills them. */
export async function resolveParameters(
  setting: ParameterSetting,
  declared: readonly ReportParameter[],
): Promise<ReportParameter[]> {
  const filled = await Array.fromAsync(declared, async (parameter) => ({
    ...parameter,
    value: await resolveParameter(setting, parameter),
  }));
  const given = Object.entries(setting.request.parameters ?? {}).map(([name, value]) => ({ name, value }));
  return filled.map((parameter) => ({
    ...parameter,
    value: parameter.value && withVariables(parameter.value, [...filled, ...given], setting.namespaces),
  }));
}
