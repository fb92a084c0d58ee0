import { Details } from '@wagewright/banking';
import { type CaseValueRows, readCaseValueRows } from '@wagewright/cases';
import type { CaseField, Division, Employee, Tenant } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { type CaseValueRow, ReportedValues } from '@wagewright/engine';
import { now } from '@wagewright/utilities';
import type { Instant, Json, JsonObject } from '@wagewright/values';

export interface ReadDetails {
  readonly employer: Details;
  of(employee: Employee): Details;
  /** A detail of another period, if a case value gives it. Without an employee, it is the employer's. */
  dated(name: string, employee: Employee | null, periodEnd: Instant): Json;
}

/** Finds details in case fields with the attribute `report.detail`, else in the attributes of their owners. */
export class DetailReader {
  private readonly fields: readonly CaseField[];
  private readonly attributes: JsonObject;
  private readonly clock = now();

  constructor(
    private readonly session: Session,
    private readonly tenant: Tenant,
    private readonly division: Division,
    fields: readonly CaseField[],
    private readonly periodEnd: Instant,
  ) {
    this.fields = fields.filter(({ attributes }) => typeof attributes?.['report.detail'] === 'string');
    this.attributes = { ...tenant.attributes, ...division.attributes };
  }

  async read(employees: readonly Employee[]): Promise<ReadDetails> {
    const ids = employees.map(({ id }) => id);
    const rows: CaseValueRows | null =
      this.fields.length === 0
        ? null
        : await readCaseValueRows(
            this.session,
            this.tenant.id,
            ids,
            null,
            this.fields.map(({ name }) => name),
          );
    const tenantRows = rows?.tenantCaseValues ?? [];
    const inherited = { ...this.attributes, ...this.fromCaseValues(tenantRows, this.periodEnd) };
    const ownRows = (id: number): readonly CaseValueRow[] => rows?.ofEmployee(id) ?? [];
    const hasField = (name: string): boolean =>
      this.fields.some(({ attributes }) => attributes?.['report.detail'] === name);
    return {
      employer: new Details({}, inherited),
      of: ({ id, attributes }) =>
        new Details({ ...attributes, ...this.fromCaseValues(ownRows(id), this.periodEnd) }, inherited),
      dated: (name, employee, periodEnd) =>
        (hasField(name) ? this.fromCaseValues(employee ? ownRows(employee.id) : tenantRows, periodEnd)[name] : null) ??
        null,
    };
  }

  /** Money goes to today's account, while a currency or cost centre is that of the period. Slots make an object. */
  private fromCaseValues(rows: readonly CaseValueRow[], periodEnd: Instant): JsonObject {
    if (rows.length === 0) return {};
    const visibility = {
      divisionId: this.division.id,
      forecast: null,
      createdBefore: this.clock.addTicks(1n),
      startedBy: null,
    };
    const values = new ReportedValues(rows, visibility);
    return Object.fromEntries(
      this.fields.flatMap((field): [string, Json][] => {
        const name = String(field.attributes?.['report.detail']);
        const found = values
          .inForce(field, name.startsWith('pay.') ? periodEnd : this.clock)
          .filter(({ value }) => value);
        const slotted = found.flatMap(({ slot, value }) => (slot ? [[slot, value] as const] : []));
        return found.length === 0
          ? []
          : [[name, slotted.length > 0 ? Object.fromEntries(slotted) : (found[0]?.value ?? null)]];
      }),
    );
  }
}

const OF_DOCUMENTS = /^(bank|pay|employer)\./;

/** Leaves out the attributes that no document or payment reads. */
export function detailsToFreeze(details: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(details).filter(([name]) => OF_DOCUMENTS.test(name)));
}
