import type { CaseChange, CaseChangeSetup, CaseValue } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import { type AcceptedCaseChange, fromJsonText, fromTicks, type NewCaseValue } from '@wagewright/engine';
import { flattenValues } from '@wagewright/payroll';
import { type Instant, numericValueOf, readValueText } from '@wagewright/values';
import { caseChangeTable, caseDocumentTable, caseValueTable } from './tables';

export interface CheckedChange {
  readonly setup: CaseChangeSetup;
  readonly outcome: AcceptedCaseChange;
  /** For a change that keeps the revision that it had on another platform. */
  readonly revision?: number | null;
}

export interface StoreContext {
  readonly transaction: Transaction;
  readonly tenantId: number;
  readonly revision: number;
  readonly now: Instant;
}

export function caseValueOf(value: NewCaseValue, change: AcceptedCaseChange): CaseValue {
  const created = fromTicks(value.created);
  return {
    id: 0,
    status: 'Active',
    created,
    updated: created,
    divisionId: value.divisionId,
    employeeId: change.employeeId,
    caseName: change.caseName,
    caseNameLocalizations: change.caseNameLocalizations,
    caseFieldName: value.fieldName,
    caseFieldNameLocalizations: value.fieldNameLocalizations,
    caseSlot: value.slot,
    caseSlotLocalizations: value.slotLocalizations,
    valueType: value.valueType,
    value: value.value,
    numericValue: numericValueOf(readValueText(value.value, value.valueType)),
    culture: value.culture,
    caseRelation: value.relation,
    cancellationDate: value.cancellationDate === null ? null : fromTicks(value.cancellationDate),
    start: value.start === null ? null : fromTicks(value.start),
    end: value.end === null ? null : fromTicks(value.end),
    operation: value.operation,
    forecast: change.forecast,
    tags: [...(value.tags ?? [])],
    attributes: fromJsonText(value.attributes),
  };
}

/** The change as it is before anything of it is stored. */
function caseChangeOf({ setup, outcome }: CheckedChange, now: Instant): CaseChange {
  const created = fromTicks(outcome.created);
  return {
    id: 0,
    status: 'Active',
    created,
    updated: created,
    userId: setup.userId,
    employeeId: outcome.employeeId,
    divisionId: outcome.divisionId,
    cancellationType: outcome.cancellationType,
    cancellationId: setup.cancellationId,
    cancellationDate: setup.cancellationId === null ? null : now,
    reason: outcome.reason,
    validationCaseName: outcome.caseName,
    forecast: outcome.forecast,
    values: [],
    ignoredValues: outcome.ignoredValues.map((value) => caseValueOf(value, outcome)),
    warnings: [...outcome.warnings],
  };
}

/** Writes changes, values and documents with one COPY each. A change without new values is not stored and keeps the id 0. */
export async function storeChanges(
  { transaction, tenantId, revision, now }: StoreContext,
  checked: readonly CheckedChange[],
): Promise<CaseChange[]> {
  const drafts = checked.map((change) => ({ ...caseChangeOf(change, now), ...change }));
  const withValues = drafts.filter(({ outcome }) => outcome.values.length > 0);
  const changes = await caseChangeTable.insert(transaction, withValues, (change) => ({
    tenantId,
    revision: change.revision ?? revision,
    caseType: change.outcome.caseType,
  }));

  const valueDrafts = changes.flatMap(({ id: caseChangeId, setup, outcome, revision: own }) => {
    const entered = flattenValues(setup.case);
    return outcome.values.map((value) => {
      const documents = entered[value.position ?? -1]?.documents ?? [];
      return {
        value: caseValueOf(value, outcome),
        caseChangeId,
        cancelsId: value.cancelsId,
        documents,
        revision: own ?? revision,
      };
    });
  });
  const values = await caseValueTable.insert(
    transaction,
    valueDrafts.map(({ value, ...storage }) => ({ ...value, storage })),
    ({ storage }) => ({
      tenantId,
      revision: storage.revision,
      caseChangeId: storage.caseChangeId,
      cancelsId: storage.cancelsId,
    }),
  );

  const documents = values.flatMap(({ id, created, storage }) =>
    storage.documents.map((document) => ({ ...document, created, updated: created, caseValueId: id })),
  );
  await caseDocumentTable.insert(transaction, documents, ({ caseValueId }) => ({ caseValueId }));

  const idsByOutcome = new Map(changes.map(({ outcome, id }) => [outcome, id]));
  const valuesByChange = Map.groupBy(values, ({ storage }) => storage.caseChangeId);
  return drafts.map(({ setup, outcome, revision: _own, ...change }) => {
    const id = idsByOutcome.get(outcome) ?? 0;
    return { ...change, id, values: (valuesByChange.get(id) ?? []).map(({ storage, ...value }) => value) };
  });
}
