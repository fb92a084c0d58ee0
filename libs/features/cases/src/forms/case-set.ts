import { ApiError, type Case, type CaseField, type CaseFieldSet, type CaseSet } from '@wagewright/contracts';
import { type BuiltCase, fromJsonText, fromTicks, type Localizations, localizedText } from '@wagewright/engine';

export interface Definitions {
  readonly cases: ReadonlyMap<string, Case>;
  readonly fields: ReadonlyMap<string, CaseField>;
  readonly culture: string;
}

function definitionIn<Definition>(definitions: ReadonlyMap<string, Definition>, name: string): Definition {
  const definition = definitions.get(name);
  if (!definition) throw new ApiError(409, 'The regulation was changed during this request; try again');
  return definition;
}

/** Puts what the engine has built together with the definitions. */
export function caseSetOf(built: BuiltCase, definitions: Definitions): CaseSet {
  const { slot: caseSlot, slotLocalizations: caseSlotLocalizations } = built;
  const placed = { caseSlot, caseSlotLocalizations, cancellationDate: null };
  const inCulture = (value: string, localizations: Localizations): string =>
    localizedText({ value, localizations }, definitions.culture) ?? value;

  const fields = built.fields.map((field): CaseFieldSet => {
    const definition = definitionIn(definitions.fields, field.name);
    return {
      ...definition,
      ...placed,
      displayName: inCulture(definition.name, definition.nameLocalizations),
      value: field.value,
      start: field.start === null ? null : fromTicks(field.start),
      end: field.end === null ? null : fromTicks(field.end),
      tags: [...field.tags],
      attributes: fromJsonText(field.attributes),
      valueAttributes: fromJsonText(field.valueAttributes),
    };
  });
  const definition = definitionIn(definitions.cases, built.name);
  const name = inCulture(definition.name, definition.nameLocalizations);
  return {
    ...definition,
    ...placed,
    displayName: caseSlot === null ? name : `${name} ${inCulture(caseSlot, caseSlotLocalizations)}`,
    reason: built.reason,
    forecast: built.forecast,
    attributes: fromJsonText(built.attributes),
    fields,
    relatedCases: built.relatedCases.map((related) => caseSetOf(related, definitions)),
  };
}
