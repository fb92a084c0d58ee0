import { inputActions } from '@wagewright/rule-runtime';
import { stringLiteral } from '../emitted-code';
import { OlderArguments, unquoted } from './older-arguments';
import type { OlderCall } from './older-line';
import { counted, type OlderContext } from './older-tests';

const SETTER = /^Set(Field|TargetField)?(Value|Start|End|StartEnd|Attribute|ValueAttribute)$/;
const BARE_INPUT_ACTIONS = new Map([
  ['Hidden', 'HiddenField'],
  ['Visible', 'VisibleField'],
  ['ShowDescription', 'ShowFieldDescription'],
]);

function translateText(given: OlderArguments, text: string): string {
  return /^[#@$]/.test(text) ? `${given.value(text)}.ToString()` : stringLiteral(unquoted(text));
}

function translateLimit({ given, ownField }: OlderContext, call: OlderCall): string {
  const field = ownField(call);
  const [first, second] = counted(given, call, given.values(call.texts), call.name === 'Limit' ? 2 : 1);
  const bounds = {
    Limit: `${first}, ${second}`,
    MinLimit: `${first}, ActionValue.Null`,
    MaxLimit: `ActionValue.Null, ${first}`,
  }[call.name];
  const value = given.entered(field, 'Value');
  // A value within its limits keeps the text that it was entered in.
  return `if (Range(${value}, ${bounds}) != ${value}) SetValue(${stringLiteral(field)}, Range(${value}, ${bounds}));`;
}

function translateSetter(
  { given, ownField }: OlderContext,
  call: OlderCall,
  whose: string | undefined,
  what: string,
): string {
  const field = stringLiteral(whose ? given.fieldName(call.texts[0] ?? '') : ownField(call));
  const texts = call.texts.slice(whose ? 1 : 0);
  if (what.endsWith('Attribute')) {
    const [name = '', value = ''] = counted(given, call, texts, 2);
    return `SetCase${what === 'Attribute' ? 'Field' : 'Value'}Attribute(${field}, ${translateText(given, name)}, ${given.value(value)});`;
  }
  const parts = what === 'StartEnd' ? ['Start', 'End'] : [what];
  const values = counted(given, call, given.values(texts), parts.length);
  const side = whose === 'TargetField' ? 'Target' : '';
  return parts.map((part, index) => `Set${side}${part}(${field}, ActionValue.From(${values[index]}));`).join(' ');
}

function translateInputAction({ given, ownField }: OlderContext, call: OlderCall): string | null {
  const name = call.name.replace(/^Input\./, '');
  const withField = BARE_INPUT_ACTIONS.get(name) ?? name.replace(/^Set(?!Field)/, 'SetField');
  const action = inputActions.find((known) => known.name === withField);
  if (!action) return null;
  const namesField = withField === name;
  const field = namesField ? given.fieldName(call.texts[0] ?? '') : ownField(call);
  const texts = counted(given, call, call.texts.slice(namesField ? 1 : 0), 'parameter' in action ? 1 : 0);
  const takesText = 'parameter' in action && action.parameter.startsWith('string');
  return `${action.name}(${[stringLiteral(field), ...texts.map((text) => (takesText ? translateText(given, text) : given.value(text)))].join(', ')});`;
}

/** The C# statements for an action that does something. Null if there is no such action. */
export function translateOlderCommand(context: OlderContext, call: OlderCall): string | null {
  const { given } = context;
  if (/^(Min|Max)?Limit$/.test(call.name)) return translateLimit(context, call);
  const [, whose, what] = SETTER.exec(call.name) ?? [];
  if (what) return translateSetter(context, call, whose, what);
  if (call.name === 'Log') return `LogInformation(${translateText(given, call.inner)});`;
  if (call.name !== 'AddTask') return translateInputAction(context, call);
  const [name = '', instruction = '', date = '', category] = counted(given, call, call.texts, 3, 4);
  return `AddTask(${translateText(given, name)}, ${translateText(given, instruction)}, ${given.value(date)}, ${category ? translateText(given, category) : 'null'});`;
}
