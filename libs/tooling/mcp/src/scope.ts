import { type Client, equalTo } from '@wagewright/client';
import {
  type Division,
  divisions,
  type Employee,
  employees,
  type ListOperation,
  type Payroll,
  payrolls,
  type Payrun,
  payruns,
  type Tenant,
  tenants,
  type User,
  users,
} from '@wagewright/contracts';
import { Lists } from './lists';
import type { ServerSettings } from './settings/server-settings';
import { denied, notFound, ToolError } from './tool-error';

/** The list of employees takes a `divisionId`, which its type does not tell. */
export const employeeList = employees.list as ListOperation<
  typeof employees.list.path,
  Employee,
  { divisionId: number | null }
>;

/** What every tool has for one call. */
export interface Call {
  readonly client: Client;
  readonly settings: ServerSettings;
  readonly lists: Lists;
  /** Sentences for the assistant, which follow the result. */
  readonly notices: string[];
}

/** The configured name where the server is confined to one. Asking for another is refused, never answered with it. */
function nameWithin(configured: string | null, asked: string | null, kind: string, parameter: string): string {
  if (configured !== null && asked !== null && asked !== configured) throw denied(kind);
  const name = configured ?? asked;
  if (name === null) throw new ToolError('ArgumentException', `${parameter} is required, and must not be blank`);
  return name;
}

async function mustExist<Item>(kind: string, name: string, search: Promise<Item | undefined>): Promise<Item> {
  const item = await search;
  if (!item) throw notFound(kind, name);
  return item;
}

/** The part of one tenant that the isolation level lets a call see. Tools find every object through it. */
export class Scope {
  readonly ids: { readonly tenantId: number };

  private constructor(
    private readonly call: Call,
    readonly tenant: Tenant,
    /** Set at the level Division. */
    readonly ownDivision: Division | null,
    /** Set at the level Employee. */
    readonly ownEmployee: Employee | null,
  ) {
    this.ids = { tenantId: tenant.id };
  }

  static async open(call: Call, asked: string | null, parameter = 'tenantIdentifier'): Promise<Scope> {
    const { settings, lists } = call;
    const { divisionName, employeeIdentifier } = settings;
    const identifier = nameWithin(settings.tenantIdentifier, asked, 'tenant', parameter);
    const tenant = await mustExist(
      'tenant',
      identifier,
      lists.find(tenants.list, {}, equalTo('identifier', identifier)),
    );
    const ids = { tenantId: tenant.id };
    const division =
      divisionName === null
        ? null
        : await mustExist('division', divisionName, lists.find(divisions.list, ids, equalTo('name', divisionName)));
    const employee =
      employeeIdentifier === null
        ? null
        : await mustExist(
            'employee',
            employeeIdentifier,
            lists.find(employees.list, ids, equalTo('identifier', employeeIdentifier)),
          );
    return new Scope(call, tenant, division, employee);
  }

  get divisionId(): number | null {
    return this.ownDivision?.id ?? null;
  }

  seesDivision({ id, name }: Division): boolean {
    return this.seesRecord({ divisionId: id }) && (this.ownEmployee?.divisions.includes(name) ?? true);
  }

  seesEmployee({ id, divisions: names }: Employee): boolean {
    return (this.ownEmployee?.id ?? id) === id && (!this.ownDivision || names.includes(this.ownDivision.name));
  }

  /** What belongs to no division belongs to all. */
  seesRecord({ divisionId }: { readonly divisionId: number | null }): boolean {
    return divisionId === null || (this.divisionId ?? divisionId) === divisionId;
  }

  checkCompanyData(): void {
    if (this.ownEmployee) throw denied('company data');
  }

  async division(name: string): Promise<Division> {
    const division = await this.call.lists.find(divisions.list, this.ids, equalTo('name', name));
    return this.admit('division', name, division && this.seesDivision(division) ? division : undefined);
  }

  /** Undefined for an unknown employee and for one outside the scope alike. */
  async findEmployee(identifier: string): Promise<Employee | undefined> {
    const employee = await this.call.lists.find(employees.list, this.ids, equalTo('identifier', identifier));
    return employee && this.seesEmployee(employee) ? employee : undefined;
  }

  async employee(asked: string | null): Promise<Employee> {
    const identifier = nameWithin(this.call.settings.employeeIdentifier, asked, 'employee', 'employeeIdentifier');
    return this.ownEmployee ?? this.admit('employee', identifier, await this.findEmployee(identifier));
  }

  async payroll(name: string): Promise<Payroll> {
    const payroll = await this.call.lists.find(payrolls.list, this.ids, equalTo('name', name));
    return this.admit('payroll', name, payroll && this.seesRecord(payroll) ? payroll : undefined);
  }

  async payrun(name: string): Promise<Payrun> {
    const payrun = await this.call.lists.find(payruns.list, this.ids, equalTo('name', name));
    const payroll = payrun && (await this.call.client.call(payrolls.get, { ...this.ids, payrollId: payrun.payrollId }));
    return this.admit('payrun', name, payroll && this.seesRecord(payroll) ? payrun : undefined);
  }

  /** The ids of the division's active payrolls, or null if all payrolls count. */
  async payrollIds(): Promise<number[] | null> {
    if (this.divisionId === null) return null;
    const own = await this.call.client.list(payrolls.list, this.ids, {
      status: 'Active',
      filter: equalTo('divisionId', this.divisionId),
    });
    return own.filter((payroll) => this.seesRecord(payroll)).map(({ id }) => id);
  }

  user(identifier: string): Promise<User> {
    return mustExist('user', identifier, this.call.lists.find(users.list, this.ids, equalTo('identifier', identifier)));
  }

  /** In whose name previews and reports run. */
  previewUser(): Promise<User> {
    const identifier = this.call.settings.previewUserIdentifier;
    if (identifier !== null) return this.user(identifier);
    throw new ToolError(
      'InvalidOperationException',
      'This needs a user to run as. Set McpServer__PreviewUserIdentifier, or start the server with --preview-user',
    );
  }

  /** Below the level Tenant, what is unknown and what is hidden get one answer. */
  admit<Item>(kind: string, name: string, item: Item | undefined): Item {
    if (item) return item;
    throw this.ownDivision || this.ownEmployee ? denied(kind) : notFound(kind, name);
  }
}
