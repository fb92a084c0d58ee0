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
}

const STORES: Partial<Record<ReportParameter['parameterType'], Store>> = {
  EmployeeId: employeeStore,
  RegulationId: regulationStore,
  PayrollId: payrollStore,
  PayrunId: payrunStore,
  ReportId: reportStore,
  WebhookId: webhookStore,
};

const VARIABLE = /\$(\w+)\$/g;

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

async function valueOf(
  setting: ParameterSetting,
  { name, parameterType, value }: ReportParameter,
): Promise<string | null> {
  const { tenantId, request, now } = setting;
  const [, given = value] =
    Object.entries(request.parameters ?? {}).find(([key]) => key.toLowerCase() === name.toLowerCase()) ?? [];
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
function withVariables(text: string, parameters: readonly ReportParameter[]): string | null {
  const named = (name: string): ReportParameter | undefined =>
    parameters.find((parameter) => parameter.name.toLowerCase() === name.toLowerCase());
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
    value: await valueOf(setting, parameter),
  }));
  return filled.map((parameter) => ({
    ...parameter,
    value: parameter.value && withVariables(parameter.value, filled),
  }));
}
