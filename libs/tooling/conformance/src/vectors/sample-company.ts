import { isDeepStrictEqual } from 'node:util';
import { Instant, TICKS_PER_DAY } from '@wagewright/values';
import type { Division, Member } from './division';
import { type Fact, fact } from './model';
import type { Row } from './row';

export const CLERK = 'sample-clerk';
const CREATED = Instant.of(2025, 1, 1);

interface CaseChange {
  /** Null for the employer's own facts. */
  readonly row: Row | null;
  readonly content: object;
}

function buildCaseChange(
  division: Division,
  { caseName, values }: Fact,
  periodNumber: number,
  member?: Member,
): object {
  const { start, end } = division.period(periodNumber);
  const dates = {
    start,
    end: caseName === 'Salary' ? end.startOfDay() : null,
    // Two values of a field cannot be created at the same moment, and the later one must win.
    created: CREATED.addTicks(BigInt(periodNumber) * TICKS_PER_DAY),
  };
  const inNamespace = (name: string): string => `${division.year.country}.${name}`;
  return {
    userIdentifier: CLERK,
    divisionName: division.name,
    employeeIdentifier: member?.identifier,
    case: {
      caseName: inNamespace(caseName),
      values: Object.entries(values).map(([field, value]) => ({ caseFieldName: inNamespace(field), value, ...dates })),
    },
  };
}

function changesOfMember(division: Division, member: Member): CaseChange[] {
  return member.payments.flatMap(({ row, period, pay, facts }, index) => {
    const inForce = member.payments[index - 1]?.facts ?? [];
    const changed = facts.filter((own) => !inForce.some((other) => isDeepStrictEqual(own, other)));
    // A salary cannot be negative, and a bonus can.
    const payCase = pay.isNegative() ? 'Bonus' : 'Salary';
    const entered = [...changed, fact(payCase, { [payCase]: pay.toString() })];
    return entered.map((own) => ({ row, content: buildCaseChange(division, own, period, member) }));
  });
}

function buildCaseChanges(division: Division): CaseChange[] {
  const ofMembers = division.members.flatMap((member) => changesOfMember(division, member));
  if (division.year.country !== 'US') return ofMembers;
  // The IRS prints its tables in whole dollars.
  return [
    { row: null, content: buildCaseChange(division, fact('EmployerChoices', { WholeDollars: 'true' }), 1) },
    ...ofMembers,
  ];
}

/** The exchange file of a company that employs the rows. */
export class SampleCompany {
  private readonly changes: readonly CaseChange[][];

  constructor(
    private readonly identifier: string,
    private readonly divisions: readonly Division[],
  ) {
    this.changes = divisions.map(buildCaseChanges);
  }

  get exchange(): object {
    const { identifier, divisions } = this;
    const tenant = {
      identifier,
      updateMode: 'NoUpdate',
      users: [{ identifier: CLERK, firstName: 'Sample', lastName: 'Clerk' }],
      calendars: divisions.map(({ name, year, firstMonthOfYear, calendarAttributes }) => ({
        name,
        periodTimeUnit: year.unit,
        firstMonthOfYear,
        attributes: calendarAttributes,
      })),
      divisions: divisions.map(({ name }) => ({ name, calendar: name })),
      employees: divisions.flatMap(({ name, members }) =>
        members.map((member) => ({
          identifier: member.identifier,
          firstName: 'Sample',
          lastName: 'Employee',
          divisions: [name],
        })),
      ),
      payrolls: divisions.map(({ name, year }, index) => ({
        name,
        divisionName: name,
        layers: [{ level: 1, regulationName: year.country }],
        cases: this.changes[index]?.map(({ content }) => content),
      })),
      payruns: divisions.map(({ name }) => ({ name, payrollName: name })),
    };
    return { createdObjectDate: CREATED, tenants: [tenant] };
  }

  /** The row behind a path into the exchange file. */
  rowAt([, , list, payroll, , change]: readonly (string | number)[]): Row | null {
    return list === 'payrolls' ? (this.changes[Number(payroll)]?.[Number(change)]?.row ?? null) : null;
  }
}
