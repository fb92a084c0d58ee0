import { readCaseValueRows } from '@wagewright/cases';
import { ApiError, type Employee, limits } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import type { JobPay, Statement } from '@wagewright/payruns';
import { Decimal, type Instant, type Json, type JsonObject } from '@wagewright/values';
import { comparableName } from '../rows/reported-row';
import type { Filing } from '../submissions/submissions.service';
import { PeriodFacts } from './job-facts';
import type { JobMarks } from './job-marks';

const DOLLARS = 'USD';

/** Without an ssn an employee is known by name, so all but the first of one name get their identifier added. */
async function laterNamesakes({ parts }: JobPay): Promise<Set<number>> {
  const all = await parts.session.rows<{ id: number; name: string }>(sql`
    SELECT id, "firstName" || ' ' || "lastName" AS name FROM ${employeeStore.table.name}
    WHERE "tenantId" = ${parts.tenant.id} ORDER BY id`);
  const groups = Map.groupBy(all, ({ name }) => comparableName(name));
  return new Set([...groups].flatMap(([name, group]) => group.slice(name === '' ? 0 : 1).map(({ id }) => id)));
}

function flagOf(text: string): Json {
  return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text;
}

/** Turns what a job pays into the rows that an agent would send. Its doubts go into the job's notices. */
export class JobRows {
  constructor(
    private readonly pay: JobPay,
    private readonly marks: JobMarks,
    private readonly checkDate: Instant,
  ) {}

  async read(): Promise<Filing['rows']> {
    const { pay } = this;
    const { session, tenant } = pay.parts;
    const employeeIds = await pay.employeeIds();
    if (employeeIds.length > limits.premiumJobEmployees)
      throw new ApiError(400, `A job can be reported with at most ${limits.premiumJobEmployees} employees`);
    const namesakes = await laterNamesakes(pay);
    const rows: Filing['rows'][number][] = [];
    for await (const statements of pay.statements(employeeIds)) {
      const values = await readCaseValueRows(
        session,
        tenant.id,
        statements.map(({ employee }) => employee.id),
      );
      const ofCompany = new PeriodFacts(values.tenantCaseValues, pay.job);
      for (const statement of statements.filter((candidate) => this.isReported(candidate))) {
        const { id, identifier, firstName, lastName } = statement.employee;
        const content = {
          employee_first_name: firstName,
          employee_last_name: namesakes.has(id) ? `${lastName} (${identifier})` : lastName,
          check_date: this.checkDate.toDateString(),
          pay_period_start: pay.job.periodStart.toDateString(),
          pay_period_end: pay.job.periodEnd.toDateString(),
          ...this.amountsOf(statement),
          ...this.factsOf(statement.employee, [new PeriodFacts(values.ofEmployee(id), pay.job), ofCompany]),
        };
        rows.push({ content, employeeId: id });
      }
    }
    return rows;
  }

  private isReported(statement: Statement): boolean {
    const { employee, currency, doubt, isDifference } = statement;
    const { notices } = this.pay;
    if (currency !== null && currency !== DOLLARS) {
      notices.add(`Left out, since they are paid in ${currency}`, employee);
      return false;
    }
    if (doubt !== null) {
      notices.add('Left out, since it cannot be told what the job pays them', employee);
      return false;
    }
    return !isDifference || Object.values(this.amountsOf(statement)).some((amount) => !amount.isZero());
  }

  private amountsOf({ amounts }: Statement): Record<string, Decimal> {
    return Object.fromEntries(
      Array.from(this.marks.amounts, ([name, items]) => [
        name,
        Decimal.sum(items.flatMap((item) => amounts.get(item) ?? [])),
      ]),
    );
  }

  private factsOf(employee: Employee, owners: readonly PeriodFacts[]): JsonObject {
    const facts: JsonObject = {};
    for (const [name, field] of this.marks.facts) {
      const values = owners.flatMap((owner) => owner.of(field));
      const last = values.at(-1);
      if (last === undefined) continue;
      if (values.some((value) => value !== last))
        this.pay.notices.add(
          `${field.name} changes within the period, and all of the pay goes by its last value`,
          employee,
        );
      facts[name] = name === 'is_officer' ? flagOf(last) : last;
    }
    return facts;
  }
}
