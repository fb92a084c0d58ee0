import { stringLiteral } from '../emitted-code';
import { OlderArguments, unquoted } from './older-arguments';
import type { OlderCall } from './older-line';

/** A call of `OlderActions.Holds`, in parts. */
export interface OlderTest {
  readonly name: string;
  /** The field that a failure is about. */
  readonly field: string | null;
  /** How its message starts. */
  readonly subject: string;
  readonly values: readonly string[];
}

const COMPARISON =
  /^(Value|Start|End|CaseValue)?(Equal|NotEqual|GreaterThan|GreaterEqualThan|LessThan|LessEqualThan|Between)$/;
const PERIOD = /^(Field)?(Period(?:Not)?(?:Before|Within|After|Overlap))$/;

/** The tests of a field's own value, with the least and the most arguments of each. */
const VALUE_TESTS = new Map([
  ['Defined', [0, 0]],
  ['Undefined', [0, 0]],
  ['Email', [0, 0]],
  ['MinLength', [1, 1]],
  ['MaxLength', [1, 1]],
  ['Length', [1, 1]],
  ['LengthBetween', [2, 2]],
  ['EqualText', [1, 2]],
  ['NotEqualText', [1, 2]],
]);

export interface OlderContext {
  readonly given: OlderArguments;
  /** The field that the action sits on. It refuses where there is none. */
  ownField(call: OlderCall): string;
}

export function counted(
  given: OlderArguments,
  { name }: OlderCall,
  values: readonly string[],
  least: number,
  most = least,
): readonly string[] {
  if (values.length >= least && values.length <= most) return values;
  return given.refuse(`${name} has too ${values.length < least ? 'few' : 'many'} arguments`);
}

function translatePattern(given: OlderArguments, { inner }: OlderCall): string {
  const pattern = unquoted(inner);
  // JavaScript would read these as plain letters.
  if (/\\[AZzGpP]/.test(pattern)) given.refuse(String.raw`\A, \Z, \z, \G and \p are not supported in a pattern`);
  try {
    return stringLiteral(new RegExp(pattern).source);
  } catch {
    return given.refuse('This is not a pattern that is supported');
  }
}

function translateComparison(
  { given, ownField }: OlderContext,
  call: OlderCall,
  prefix: string | undefined,
  name: string,
): OlderTest {
  const count = name === 'Between' ? 2 : 1;
  if (prefix === 'Value' || prefix === 'Start' || prefix === 'End') {
    const field = ownField(call);
    const subject = prefix === 'Value' ? field : `The ${prefix.toLowerCase()} of ${field}`;
    return {
      name,
      field,
      subject,
      values: [given.entered(field, prefix), ...counted(given, call, given.values(call.texts), count)],
    };
  }
  const [source = '', ...others] = call.texts;
  const value =
    prefix && !source.startsWith('@') ? given.stored(given.fieldName(source), 'Value') : given.value(source);
  return {
    name,
    field: fieldIn(source),
    subject: source.replace(/^[#@$]/, ''),
    values: [value, ...counted(given, call, given.values(others), count)],
  };
}

function fieldIn(source: string): string | null {
  return source.startsWith('#') ? source.slice(1).replace(/\.(Value|Start|End)$/, '') : null;
}

/** Null if the call is no test. */
export function translateOlderTest(context: OlderContext, call: OlderCall): OlderTest | null {
  const { given, ownField } = context;
  const { name, texts } = call;
  const [, prefix, comparison] = COMPARISON.exec(name) ?? [];
  if (comparison) return translateComparison(context, call, prefix, comparison);

  const [, namesField, period] = PERIOD.exec(name) ?? [];
  if (period) {
    const field = namesField ? given.fieldName(texts[0] ?? '') : ownField(call);
    const others = counted(
      given,
      call,
      given.values(texts.slice(namesField ? 1 : 0)),
      period.endsWith('Overlap') ? 2 : 1,
    );
    return {
      name: period,
      field,
      subject: field,
      values: [given.entered(field, 'Start'), given.entered(field, 'End'), ...others],
    };
  }
  if (name === 'IsTrue' || name === 'IsFalse') {
    const [source = ''] = texts;
    return {
      name,
      field: fieldIn(source),
      subject: source.replace(/^[#@$]/, ''),
      values: counted(given, call, given.values(texts), 1),
    };
  }

  const [least = 0, most = 0] = VALUE_TESTS.get(name) ?? [];
  if (name !== 'Regex' && !VALUE_TESTS.has(name)) return null;
  const field = ownField(call);
  const valueOf = (text: string): string =>
    name.endsWith('Text') && !/^[#@$]/.test(text) ? stringLiteral(unquoted(text)) : given.value(text);
  const others =
    name === 'Regex' ? [translatePattern(given, call)] : counted(given, call, texts.map(valueOf), least, most);
  return { name, field, subject: field, values: [given.entered(field, 'Value'), ...others] };
}
