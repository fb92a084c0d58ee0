import type { Json } from '@wagewright/values';
import { camelCase, forEach } from './notation';

const DATE_SETTINGS = ['Label', 'Help', 'Required', 'ReadOnly', 'Hidden', 'Format', 'PickerOpen', 'PickerType'];
const VALUE_SETTINGS = ['Label', 'Adornment', 'Help', 'Mask', 'Required', 'ReadOnly', 'History'];
const PICKER_SETTINGS = ['PickerOpen', 'PickerStatic', 'TimePicker'];
const SETTINGS = [
  ...['EditInfo', 'Validity', 'Icon', 'Priority', 'Group', 'Separator', 'Variant'],
  ...['Hidden', 'HiddenName', 'HiddenDates', 'ShowDescription'],
  ...['Start', 'End'].flatMap((part) => DATE_SETTINGS.map((setting) => part + setting)),
  ...[...VALUE_SETTINGS, ...PICKER_SETTINGS].map((setting) => `Value${setting}`),
  ...['Culture', 'MinValue', 'MaxValue', 'StepSize', 'Format', 'LineCount', 'MaxLength', 'Check'],
  ...['Attachment', 'AttachmentExtensions', 'List', 'ListValues', 'ListSelection'],
];
/** Payroll Engine's forms look for these spellings. */
const MISSPELT: Partial<Record<string, string>> = { StartReadOnly: 'startReadOny', EndReadOnly: 'endReadOny' };

/** The attribute that tells a form about one setting, such as `input.valueLabel` for `ValueLabel`. */
export function inputAttribute(setting: string): string {
  return `input.${MISSPELT[setting] ?? camelCase(setting)}`;
}

export const inputAttributes = Object.fromEntries(
  SETTINGS.map((setting) => [camelCase(setting), inputAttribute(setting)]),
);

/** An action that sets one attribute of a field, to its parameter or to a fixed value. */
export type InputAction = { readonly name: string; readonly setting: string } & (
  { readonly parameter: string } | { readonly value: Json }
);

function taking(setting: string, parameter: string): InputAction {
  return { name: `SetField${setting}`, setting, parameter };
}

function switchingOn(setting: string): InputAction {
  return { name: `SetField${setting}`, setting, value: true };
}

function choosing(setting: string, choices: readonly string[]): InputAction[] {
  return choices.map((choice) => ({ name: `SetField${setting}${choice}`, setting, value: choice.toLowerCase() }));
}

export const inputActions: readonly InputAction[] = [
  { name: 'HiddenField', setting: 'Hidden', value: true },
  { name: 'VisibleField', setting: 'Hidden', value: false },
  { name: 'ShowFieldDescription', setting: 'ShowDescription', value: true },
  ...['Start', 'End', 'Value'].flatMap((part) => [
    taking(`${part}Label`, 'string label'),
    taking(`${part}Help`, 'string help'),
    switchingOn(`${part}Required`),
    switchingOn(`${part}ReadOnly`),
    ...choosing(`${part}PickerOpen`, ['Day', 'Month', 'Year']),
  ]),
  ...['Start', 'End'].flatMap((part) => [
    taking(`${part}Format`, 'string format'),
    { name: `SetField${part}PickerTypeDateTime`, setting: `${part}PickerType`, value: 'DateTimePicker' },
  ]),
  taking('ValueAdornment', 'string adornment'),
  taking('ValueMask', 'string mask'),
  taking('Culture', 'string culture'),
  taking('MinValue', 'object min'),
  taking('MaxValue', 'object max'),
  taking('StepSize', 'object size'),
  taking('Format', 'string format'),
  taking('LineCount', 'int count'),
  taking('MaxLength', 'int length'),
  switchingOn('Check'),
  ...choosing('Attachment', ['None', 'Optional', 'Mandatory']),
  taking('AttachmentExtensions', 'string extensions'),
];

function declareInputAction(action: InputAction): string {
  const sets = `Sets ${inputAttribute(action.setting)}`;
  return 'parameter' in action
    ? `  action void ${action.name}(string field, ${action.parameter}) // ${sets}.`
    : `  action void ${action.name}(string field) // ${sets} to ${JSON.stringify(action.value)}.`;
}

export const inputAttributesApi = `
abstract class CaseChangeFunction : CaseFunction // Works on a change that is not stored yet.
${inputActions.map(declareInputAction).join('\n')}
csharp static class InputAttributes // The names of the attributes that forms read.
${forEach(SETTINGS, (setting) => `  string ${setting} // ${inputAttribute(setting)}`)}
`;
