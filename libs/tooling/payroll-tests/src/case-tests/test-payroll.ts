import { Client, equalTo } from '@wagewright/client';
import {
  ApiError,
  type Case,
  type CaseChange,
  type CaseChangeSetup,
  caseHistories,
  derivedPayroll,
  divisions,
  type Draft,
  employees,
  type ListOperation,
  type PathIds,
  payrollCases,
  type PayrollDates,
  payrolls,
  tenants,
  users,
} from '@wagewright/contracts';
import { quote } from '@wagewright/values';
import type { TestChange } from './case-test-file';

interface TestSetting {
  readonly tenantIdentifier: string;
  readonly userIdentifier: string;
  readonly payrollName: string;
  readonly employeeIdentifier: string | null;
}

async function findOne<Route extends string, Item>(
  client: Client,
  operation: ListOperation<Route, Item>,
  ids: PathIds<Route>,
  [kind, field, value]: readonly [kind: string, field: string, value: string],
): Promise<Item> {
  const [item] = await client.list(operation, ids, equalTo(field, value));
  if (item) return item;
  throw new ApiError(
    400,
    `There is no ${kind} ${quote(value)}${kind === 'tenant' ? '. Name the file that makes it with --setup' : ''}`,
  );
}

/** The payroll that a case test runs in. It turns the test's names into the ids that the API takes. */
export class TestPayroll {
  private constructor(
    readonly client: Client,
    private readonly setting: TestSetting,
    readonly ids: Readonly<Record<'tenantId' | 'payrollId', number>>,
    private readonly divisionId: number,
  ) {}

  static async open(client: Client, setting: TestSetting): Promise<TestPayroll> {
    const { id: tenantId } = await findOne(client, tenants.list, {}, [
      'tenant',
      'identifier',
      setting.tenantIdentifier,
    ]);
    const payroll = await findOne(client, payrolls.list, { tenantId }, ['payroll', 'name', setting.payrollName]);
    return new TestPayroll(client, setting, { tenantId, payrollId: payroll.id }, payroll.divisionId);
  }

  async findUserAndEmployee(
    change?: Pick<TestChange, 'userIdentifier' | 'employeeIdentifier'>,
  ): Promise<{ userId: number; employeeId: number | null }> {
    const { client, ids, setting } = this;
    const user = await findOne(client, users.list, ids, [
      'user',
      'identifier',
      change?.userIdentifier ?? setting.userIdentifier,
    ]);
    const identifier = change?.employeeIdentifier ?? setting.employeeIdentifier;
    const employee =
      identifier === null ? null : await findOne(client, employees.list, ids, ['employee', 'identifier', identifier]);
    return { userId: user.id, employeeId: employee?.id ?? null };
  }

  async toChangeSetup(change: TestChange): Promise<CaseChangeSetup> {
    const { client, ids } = this;
    const asker = await this.findUserAndEmployee(change);
    const division =
      change.divisionName === null
        ? null
        : await findOne(client, divisions.list, ids, ['division', 'name', change.divisionName]);
    const cancellationId = change.cancellationCreated
      ? await this.findChange(change, asker.employeeId)
      : change.cancellationId;
    return { ...change, ...asker, divisionId: division?.id ?? this.divisionId, cancellationId };
  }

  /** Undefined if the payroll has no such case. */
  async findCase(caseName: string, dates: Draft<PayrollDates> = {}): Promise<Case | undefined> {
    return (await this.client.call(derivedPayroll.cases, this.ids, { query: { ...dates, caseNames: [caseName] } }))[0];
  }

  async isAvailable({ name, caseType, hidden }: Case, dates: Draft<PayrollDates>): Promise<boolean> {
    const query = { ...dates, ...(await this.findUserAndEmployee()), caseType, caseNames: [name] };
    return !hidden && (await this.client.call(payrollCases.listAvailable, this.ids, { query })).length > 0;
  }

  private async findChange(
    { case: { caseName }, cancellationCreated }: TestChange,
    employeeId: number | null,
  ): Promise<number> {
    const { caseType = 'Employee' } = (await this.findCase(caseName)) ?? {};
    const listChanges: ListOperation<string, CaseChange> = caseHistories[caseType].listChanges;
    const [change] = await this.client.list(
      listChanges,
      { ...this.ids, employeeId },
      equalTo('created', String(cancellationCreated)),
    );
    if (!change) throw new ApiError(400, `No case change was created at ${String(cancellationCreated)}`);
    return change.id;
  }
}
