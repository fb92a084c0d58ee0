import { Injectable } from '@nestjs/common';
import { ApiError, type CaseFieldValue, type CaseValue, type ChangeValue, payrollCases } from '@wagewright/contracts';
import { Database, sql } from '@wagewright/database';
import {
  type CaseValuesInput,
  type FoundCaseValue,
  fromTickPeriod,
  type TickPeriod,
  toTicks,
} from '@wagewright/engine';
import { employeeStore, userStore } from '@wagewright/organisation';
import { type Command, PagedAnswer } from '@wagewright/platform';
import { derivedCaseFields, derivedCases, type FieldOfCase, PayrollLayers } from '@wagewright/regulations';
import type { Handled, Listed } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { type CaseType, Instant, quote, TICKS_PER_SECOND } from '@wagewright/values';
import { type CaseOwners, readCaseOwners, readNamedOwner } from '../case-owners';
import { answered } from '../case-rules';
import { type OpenPayroll, PayrollCases } from '../forms/payroll-cases.service';
import { caseValueTable } from '../tables';
import { StoredCases } from './stored-cases';

type Routes = typeof payrollCases;

const EMPLOYEES_PER_PAGE = 500;

interface Selection {
  readonly caseFieldNames: readonly string[];
  readonly forecast: string | null;
  readonly caseType?: CaseType | null;
}

interface Found {
  readonly value: CaseValue;
  readonly slice: FoundCaseValue['slice'];
}

async function fieldsFor({ layers }: OpenPayroll, { caseFieldNames, caseType }: Selection): Promise<FieldOfCase[]> {
  return (await derivedCaseFields(layers)).filter(
    ({ field, holder }) =>
      layers.isNamed(caseFieldNames, field.name) && (caseType ?? holder.caseType) === holder.caseType,
  );
}

function namesOf(fields: readonly FieldOfCase[]): string[] {
  return fields.map(({ field }) => field.name);
}

function periodOf(start: Instant | null, end: Instant | null): TickPeriod {
  const [from, to] = [start ?? Instant.minValue, end ?? Instant.maxValue];
  if (to.isBefore(from)) throw new ApiError(400, 'The endDate lies before the startDate');
  return { start: toTicks(from), end: toTicks(to) };
}

function fieldValueOf({ value, slice }: Found): CaseFieldValue {
  const { caseFieldName, caseSlot, caseFieldNameLocalizations, valueType, cancellationDate, tags, attributes } = value;
  const { start, end } = slice ? fromTickPeriod(slice) : value;
  return {
    caseFieldName: caseSlot === null ? caseFieldName : `${caseFieldName}:${caseSlot}`,
    caseFieldNameLocalizations,
    created: value.created ?? Instant.minValue,
    start,
    end,
    valueType,
    value: (slice ?? value).value ?? '',
    cancellationDate,
    tags,
    attributes,
  };
}

/** Reads a payroll's case values over time, as its rules would: within its division, and as known at the evaluation date. */
@Injectable()
export class TimeValuesService {
  constructor(
    private readonly database: Database,
    private readonly payrolls: PayrollCases,
  ) {}

  async listInForce({ ids, query }: Command<Routes['listInForce']>): Handled<Routes['listInForce']> {
    const valueDate = query.valueDate ?? now().addTicks(TICKS_PER_SECOND);
    const payroll = await this.payrolls.open(ids, { ...query, evaluationDate: query.evaluationDate ?? valueDate });
    const question = {
      fieldNames: namesOf(await fieldsFor(payroll, query)),
      forecast: query.forecast,
      reading: { kind: 'inForce', moment: toTicks(valueDate) },
    } as const;
    const readValues = async (owners: CaseOwners): Promise<CaseValue[]> =>
      (await this.read(payroll, owners, question)).map(({ value }) => value);

    if (query.caseType !== 'Employee' || query.employeeId !== null)
      return readValues(await readNamedOwner(this.database, ids.tenantId, query.employeeId));
    return new PagedAnswer<CaseValue>(async (emit) => {
      for (
        let page = await this.employeesAfter(ids.tenantId, 0);
        page.length > 0;
        page = await this.employeesAfter(ids.tenantId, page.at(-1) ?? 0)
      ) {
        await emit(await readValues(await readCaseOwners(this.database, ids.tenantId, page)));
      }
    });
  }

  async listEntered({ ids, query }: Command<Routes['listEntered']>): Promise<CaseFieldValue[]> {
    const payroll = await this.payrolls.open(ids, query);
    const reading = {
      kind: 'createdIn',
      period: periodOf(query.startDate, query.endDate),
      slot: query.caseSlot,
    } as const;
    const question = { fieldNames: namesOf(await fieldsFor(payroll, query)), forecast: query.forecast, reading };
    return (
      await this.read(payroll, await readNamedOwner(this.database, ids.tenantId, query.employeeId), question)
    ).map(fieldValueOf);
  }

  async listSlices({ ids, query }: Command<Routes['listSlices']>): Promise<CaseFieldValue[]> {
    await userStore.get(this.database, ids, query.userId);
    const payroll = await this.payrolls.open(ids, query);
    const fields = await fieldsFor(payroll, query);
    const unknown = query.caseFieldNames.find(
      (name) => !fields.some(({ field }) => payroll.layers.isNamed([name], field.name)),
    );
    if (unknown !== undefined) throw new ApiError(400, `There is no case field ${quote(unknown)} in this payroll`);
    const reading = { kind: 'slices', period: periodOf(query.startDate, query.endDate) } as const;
    const owners = await readNamedOwner(this.database, ids.tenantId, query.employeeId);
    return (await this.read(payroll, owners, { fieldNames: namesOf(fields), forecast: query.forecast, reading })).map(
      fieldValueOf,
    );
  }

  async listChangeValues({ caller, ids, query }: Command<Routes['listChangeValues']>): Promise<Listed<ChangeValue>> {
    const { caseType, clusterSetName } = query;
    const employeeId = caseType === 'Employee' ? query.employeeId : null;
    await userStore.get(this.database, ids, query.userId);
    if (employeeId !== null) await employeeStore.get(this.database, ids, employeeId);
    const layers = await PayrollLayers.open(this.database, ids, query);
    const caseNames = (await derivedCases(layers, { clusterSetName })).map(({ name }) => name);
    const fields = (await derivedCaseFields(layers)).filter(({ holder }) => caseNames.includes(holder.name));
    const history = new StoredCases(this.database, caller, { tenantId: ids.tenantId, caseType, employeeId });
    return history.listChangeValues(
      { ...query, divisionId: query.divisionId ?? layers.payroll.divisionId },
      namesOf(fields),
    );
  }

  private async read(
    { rules, question }: OpenPayroll,
    owners: CaseOwners,
    asked: Pick<CaseValuesInput, 'fieldNames' | 'forecast' | 'reading'>,
  ): Promise<Found[]> {
    const found = answered(await rules.run('readCaseValues', { ...question, ...owners, ...asked }));
    const ids = found.map(({ caseValueId }) => caseValueId);
    const values = await caseValueTable.read(
      this.database,
      sql`id = ANY(${ids}) AND "tenantId" = ${rules.surroundings.tenant.id}`,
    );
    const valuesById = new Map(values.map((value) => [value.id, value]));
    return found.flatMap(({ caseValueId, slice }) => {
      const value = valuesById.get(caseValueId);
      return value ? [{ value, slice }] : [];
    });
  }

  private async employeesAfter(tenantId: number, lastId: number): Promise<number[]> {
    const where = { tenantId, status: 'Active', id: { gt: lastId } };
    const page = await this.database.prisma.employee.findMany({
      where,
      select: { id: true },
      orderBy: { id: 'asc' },
      take: EMPLOYEES_PER_PAGE,
    });
    return page.map(({ id }) => id);
  }
}
