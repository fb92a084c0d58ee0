import { caseContextOf, type CaseSetting } from '../case-forms/case-context';
import { isSwitchedOn } from '../derivation/attributes';
import {
  type AcceptedCaseChange,
  type CaseChangeInput,
  type CaseValueRow,
  fromTicks,
  type NewCaseValue,
  type Ticks,
  toTicks,
  type Warning,
} from '../model';
import { Failure } from '../running/failures';
import { RuleContext } from '../running/rule-context';
import { aSecondAfter, cancellingInput } from './cancellation';
import type { ChangeHead } from './change-scope';
import type { EnteredCase, EnteredField } from './pending-case';
import { readInput } from './read-input';
import { refuse } from './refusal';
import { warnOfRepeatedAmount } from './repeated-amounts';
import { Validation } from './validation';
import { ValueEffect } from './value-effect';

function isSamePlace(row: CaseValueRow, value: NewCaseValue): boolean {
  return row.fieldName === value.fieldName && row.slot === value.slot && row.divisionId === value.divisionId;
}

function isNewer(row: CaseValueRow, other: CaseValueRow | undefined): boolean {
  return !other || BigInt(row.created) >= BigInt(other.created);
}

/** Turns one case change into the values to store. */
export class ChangeEntry {
  private readonly context: RuleContext;
  private readonly head: ChangeHead;
  private readonly created: Ticks;

  constructor(
    private readonly setting: CaseSetting,
    private readonly change: CaseChangeInput,
  ) {
    const { task } = setting;
    const { cancels } = change;

    this.head = { reason: change.reason, forecast: cancels ? cancels.forecast : change.forecast };
    this.created = cancels ? aSecondAfter(cancels.created) : (change.created ?? toTicks(task.now));
    this.context = caseContextOf(setting, change.divisionId, this.head.forecast);
  }

  /** Throws a `Refusal` for an invalid change. */
  accept(): AcceptedCaseChange {
    const { context, change, head, setting } = this;
    const { cancels } = change;
    const allRows = [...setting.tenantRows, ...setting.employeeRows];
    if (change.withdraw && !cancels)
      refuse('CaseInvalid', change.case, 'To withdraw a change, name it by cancellationId');
    const input = cancels ? cancellingInput(context.payroll, change, cancels, allRows) : change.case;
    const root = readInput(context, input, cancels && context.now);
    const validation = new Validation(context, root, head);
    if (!change.withdraw) validation.run();

    const isEmployeeCase = root.caseType === 'Employee';
    const rows = isEmployeeCase ? setting.employeeRows : setting.tenantRows;
    const values: NewCaseValue[] = [];
    const ignoredValues: NewCaseValue[] = [];
    const isAlone = [...root.family()].flatMap(({ fields }) => fields.filter((field) => field.input)).length === 1;
    for (const entered of root.family()) {
      for (const field of entered.fields.filter(({ input: given, isEmpty }) => given || !isEmpty)) {
        const value = this.withOperation(this.toNewValue(entered, field, validation), field, rows);
        const isStored = this.isWorthStoring(value, field, rows);
        (isStored ? values : ignoredValues).push(value);
        const warnings = this.warningsOf(value, field, rows, isStored, isAlone);
        for (const { code, message } of warnings) context.journal.warn(code, message);
      }
    }
    this.checkForClashes(values, rows);
    const { name, nameLocalizations, caseType, cancellationType, defaultReason } = root.definition;
    return {
      status: 'accepted',
      caseName: name,
      caseNameLocalizations: nameLocalizations,
      caseType,
      cancellationType,
      employeeId: isEmployeeCase ? change.employeeId : null,
      divisionId: values.find(({ divisionId }) => divisionId !== null)?.divisionId ?? null,
      reason: head.reason || defaultReason || `${cancels ? 'Cancellation' : 'Change'} of case ${name}`,
      forecast: head.forecast || null,
      created: this.created,
      values,
      ignoredValues,
      ...context.journal.effects,
    };
  }

  private toNewValue(entered: EnteredCase, field: EnteredField, { relations }: Validation): NewCaseValue {
    const { input, definition } = field;
    const { cancels } = this.change;
    const relation = relations.get(entered);
    return {
      position: cancels ? null : (input?.position ?? null),
      fieldName: field.name,
      fieldNameLocalizations: definition.nameLocalizations,
      slot: field.slot,
      slotLocalizations: entered.definition.slots.find(({ name }) => name === field.slot)?.nameLocalizations ?? null,
      divisionId: this.divisionOf(entered, field),
      valueType: field.valueType,
      operation: input?.operation ?? null,
      value: field.text,
      start: field.start && toTicks(field.start),
      end: field.end && toTicks(field.end),
      created: input?.created ?? this.created,
      cancellationDate: entered.cancellationDate && toTicks(entered.cancellationDate),
      cancelsId: cancels ? (input?.position ?? null) : null,
      culture: input?.culture || this.context.culture,
      tags: field.tags.length > 0 ? field.tags : null,
      attributes: input?.attributes ?? null,
      relation: relation
        ? {
            sourceCaseName: relation.sourceCaseName,
            sourceCaseSlot: relation.sourceCaseSlot,
            targetCaseName: relation.targetCaseName,
            targetCaseSlot: relation.targetCaseSlot,
          }
        : null,
    };
  }

  /** An ending is stored as an empty value from the day after the last. */
  private withOperation(value: NewCaseValue, field: EnteredField, rows: readonly CaseValueRow[]): NewCaseValue {
    if (value.operation === 'End' && field.end)
      return { ...value, value: null, start: toTicks(field.end.startOfDay().addDays(1)), end: null };
    const keepsUnpaid = !value.operation && isSwitchedOn(field.definition.attributes?.['entry.keepUnpaidSpans']);
    return keepsUnpaid && this.effectOf(value, field, rows)?.coversUnpaidSpan
      ? { ...value, operation: 'KeepUnpaid' }
      : value;
  }

  /** `isAlone` says that the change has no other value, so this one is its whole purpose. */
  private warningsOf(
    value: NewCaseValue,
    field: EnteredField,
    rows: readonly CaseValueRow[],
    isStored: boolean,
    isAlone: boolean,
  ): Warning[] {
    const { timeType } = field.definition;
    if (timeType === 'Moment') {
      const forecast = this.head.forecast || null;
      const own = rows.filter((row) => isSamePlace(row, value) && (row.forecast ?? forecast) === forecast);
      return warnOfRepeatedAmount(value, field, own, isStored);
    }
    const effect = isStored ? this.effectOf(value, field, rows) : null;
    return effect ? [...effect.warnings(), ...(isAlone ? effect.warnOfUnmovedStart(timeType) : [])] : [];
  }

  /** Null where there is nothing to affect, and for a cancellation. */
  private effectOf(
    value: NewCaseValue,
    { definition }: EnteredField,
    rows: readonly CaseValueRow[],
  ): ValueEffect | null {
    if (this.change.cancels || definition.timeType === 'Moment' || definition.timeType === 'Timeless') return null;
    const forecast = this.head.forecast || null;
    const rivals = rows.filter(
      (row) =>
        row.fieldName === value.fieldName &&
        row.slot === value.slot &&
        (row.divisionId === null || value.divisionId === null || row.divisionId === value.divisionId) &&
        (row.forecast ?? forecast) === forecast,
    );
    return rivals.length === 0 ? null : new ValueEffect(value, rivals);
  }

  private divisionOf(entered: EnteredCase, { name, input, definition }: EnteredField): number | null {
    if (definition.valueScope === 'Global') return null;
    const place = { caseName: entered.name, caseFieldName: name };
    const ofChange = this.change.cancels?.divisionId ?? this.change.divisionId;
    if (!input) return ofChange ?? this.context.surroundings.division.id;
    const divisionId = input.divisionId ?? ofChange;
    if (divisionId === null)
      refuse('CaseInvalid', place, `Case field ${name} is local, so the change needs a division`);
    if ((ofChange ?? divisionId) !== divisionId) {
      refuse('CaseInvalid', place, `The value of case field ${name} names another division than its change`);
    }
    return divisionId;
  }

  private isWorthStoring(value: NewCaseValue, field: EnteredField, rows: readonly CaseValueRow[]): boolean {
    const { definition } = field;
    if (value.operation === 'Withdraw') return true;
    if (value.operation === 'End' && this.effectOf(value, field, rows)?.endsNothing) return false;
    if (definition.valueCreationMode !== 'OnChanges') return definition.valueCreationMode === 'Always';
    // A newer equal amount on the same day is no reason to let a cancelled one stand.
    if (value.cancelsId !== null && definition.timeType === 'Moment' && definition.cancellationMode !== 'Keep')
      return true;
    const samePlace = rows.filter((row) => isSamePlace(row, value) && row.forecast === (this.head.forecast || null));
    const withdrawn = new Set(samePlace.filter((row) => row.operation === 'Withdraw').map((row) => row.cancelsId));
    let newest: CaseValueRow | undefined;
    for (const row of samePlace) {
      if (row.operation !== 'Withdraw' && !withdrawn.has(row.id) && isNewer(row, newest)) newest = row;
    }
    if (!newest) return Boolean(value.value?.trim()) || value.operation === 'End';
    // The same value again is news if it now does something else to the older ones.
    const operation = newest.operation === 'KeepUnpaid' ? null : newest.operation;
    return (
      newest.value !== value.value ||
      newest.start !== value.start ||
      newest.end !== value.end ||
      operation !== value.operation
    );
  }

  private checkForClashes(values: readonly NewCaseValue[], rows: readonly CaseValueRow[]): void {
    const clash = values.find((value) => rows.some((row) => isSamePlace(row, value) && row.created === value.created));
    if (!clash) return;
    const created = fromTicks(clash.created).toString();
    throw new Failure(
      `Case field ${clash.fieldName} already has a value created at ${created}. Give this one another date`,
    );
  }
}
