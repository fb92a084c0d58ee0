import type { CaseChangeSetup, CaseSetup, CaseValueSetup } from '@wagewright/contracts';
import { type CancelledChange, type CaseChangeInput, type CaseInput, type Ticks, toTicks } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';
import { toJsonText } from './facts';

/** The values of a case and of its related cases. A value's index here is its `position` in the engine. */
export function flattenValues<Value>(setup: CaseSetup<Value>): Value[] {
  return [...setup.values, ...setup.relatedCases.flatMap(flattenValues)];
}

function ticksOf(moment: Instant | null): Ticks | null {
  return moment && toTicks(moment);
}

function positionedInputOf(setup: CaseSetup, positions: ReadonlyMap<CaseValueSetup, number>): CaseInput {
  return {
    caseName: setup.caseName,
    caseSlot: setup.caseSlot,
    values: setup.values.map((value) => ({
      position: positions.get(value) ?? -1,
      fieldName: value.caseFieldName,
      slot: value.caseSlot,
      divisionId: value.divisionId,
      operation: value.operation,
      value: value.value,
      start: ticksOf(value.start),
      end: ticksOf(value.end),
      created: ticksOf(value.created),
      culture: value.culture,
      tags: value.tags.length > 0 ? value.tags : null,
      attributes: toJsonText(value.attributes),
    })),
    relatedCases: setup.relatedCases.map((related) => positionedInputOf(related, positions)),
  };
}

export function toCaseInput(setup: CaseSetup): CaseInput {
  return positionedInputOf(setup, new Map(flattenValues(setup).map((value, position) => [value, position])));
}

export function toChangeInput(setup: CaseChangeSetup, cancels: CancelledChange | null): CaseChangeInput {
  const { userId, employeeId, divisionId, reason, forecast, withdraw } = setup;
  return {
    userId,
    employeeId,
    divisionId,
    reason,
    forecast,
    created: ticksOf(setup.created),
    case: toCaseInput(setup.case),
    cancels,
    withdraw,
  };
}
