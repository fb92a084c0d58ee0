import { refuse, type SourcePlace } from '../diagnostics';

/** The C# that a reference stands for. */
export interface Reference {
  readonly read: string;
  /** A call that lacks its last argument and bracket. Null if the reference cannot be assigned to. */
  readonly write: string | null;
}

const SPANS = ['PrevPeriod', 'NextPeriod', 'Cycle', 'PrevCycle', 'NextCycle'];
const FIELD_PARTS = ['Value', 'Start', 'End'];
const VALUE_MEMBERS = ['Year', 'Month', 'Day', 'Days', 'HasValue', 'IsNull'];
const PAY_ITEMS = { functions: /^(Collector|WageType)/, words: 'collectors and wage types' };
const WAGE_TYPES = { functions: /^WageType/, words: 'wage types' };
const RELATIONS = { functions: /^CaseRelation/, words: 'case relations' };
const PLACES: Partial<Record<string, typeof PAY_ITEMS>> = {
  ':': { functions: /^Case(Build|Validate)/, words: 'the build and validate actions of cases' },
  '<': RELATIONS,
  '>': RELATIONS,
  '|': PAY_ITEMS,
  '@': PAY_ITEMS,
  $: WAGE_TYPES,
  '&': WAGE_TYPES,
};

/** A name may have dots, so its last part is a property only if it is a known one. */
function split(path: string, properties: readonly string[]): { name: string; property: string | undefined } {
  const dot = path.lastIndexOf('.');
  const property = properties.find((known) => dot > 0 && known.toLowerCase() === path.slice(dot + 1).toLowerCase());
  return { name: property ? path.slice(0, dot) : path, property };
}

function wageType(path: string, place: SourcePlace): string {
  const properties = ['Period', ...SPANS, 'RetroSum'];
  const { name, property = 'Period' } = split(path, properties);
  const isNumber = /^\d+(\.\d+)?$/.test(name);
  if (!isNumber && /^\d+\./.test(name)) refuse(place, `A wage type has the properties ${properties.join(', ')}`);
  const [key, by] = isNumber ? [`${name}m`, 'ByNumber'] : [`"${name}"`, 'ByName'];
  if (property === 'Period') return `GetWageTypeValue${by}(${key})`;
  return property === 'RetroSum' ? `GetRetroWageTypeValueSum${by}(${key})` : `Get${property}WageTypeValue(${key})`;
}

function collector(path: string, place: SourcePlace): string {
  const { name, property = 'Period' } = split(path, ['Period', ...SPANS, 'RetroSum']);
  if (property === 'RetroSum') refuse(place, 'Only wage types have a RetroSum');
  return `Get${property === 'Period' ? '' : property}CollectorValue("${name}")`;
}

function enteredField(path: string, side: '' | 'Source' | 'Target'): Reference {
  const { name, property = 'Value' } = split(path, [...FIELD_PARTS, 'Period', 'Duration']);
  const part = (which: string): string => `Get${side}${which}("${name}")`;
  if (FIELD_PARTS.includes(property)) {
    return {
      read: `ActionValue.From(${part(property)})`,
      write: side === 'Source' ? null : `Set${side}${property}("${name}", `,
    };
  }
  const period = `new DatePeriod(${part('Start')}, ${part('End')})`;
  return { read: property === 'Period' ? period : `ActionValue.From(${period}.Duration)`, write: null };
}

function plainName(text: string, place: SourcePlace): string {
  const { name, property } = split(text, VALUE_MEMBERS);
  if (property) refuse(place, `This reference has no properties; write (${name}).${property}`);
  return `"${text.slice(2)}"`;
}

/** `fields` names the variable with the line's case values, if they are read together. */
export function translateReference(
  text: string,
  ruleFunction: string,
  fields: string | null,
  place: SourcePlace,
): Reference {
  const [marker, path] = [text.charAt(1), text.slice(2)];
  const allowed = PLACES[marker];
  if (allowed && !allowed.functions.test(ruleFunction)) refuse(place, `^${marker} is only for ${allowed.words}`);
  if (marker === '$') return { read: wageType(path, place), write: null };
  if (marker === '&') return { read: collector(path, place), write: null };
  if (marker === ':') return enteredField(path, '');
  if (marker === '<' || marker === '>') return enteredField(path, marker === '<' ? 'Source' : 'Target');
  const name = plainName(text, place);
  if (marker === '^') return { read: fields ? `${fields}[${name}]` : `GetFieldValue(${name})`, write: null };
  const store = marker === '|' ? 'RuntimeValue' : 'PayrunResultValue';
  return { read: `Get${store}(${name})`, write: `Set${store}(${name}, ` };
}
