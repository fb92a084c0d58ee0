import type { Edit } from '../mapped-text';
import type { Syntax } from './syntax';

// The grammar reads a few constructs differently from the language. Brackets, put in or taken out, set it right.

const BINDS_TIGHTER_THAN_IS = ['+', '-', '*', '/', '%', '<<', '>>'];
const AMBIGUOUS_AFTER_BRACKET = ['+', '-', '*', '&', '^', '['];
const BEFORE_VALUE = ['=', '(', ',', '=>', 'return', ':', '??', '??=', '[', '{'];
/** A placeholder item that is put into `[]`, since the grammar cannot read an empty collection. */
export const NO_ITEMS = '__noItems';

function bracket(start: number, end: number): Edit[] {
  return [
    { start, end: start, text: '(' },
    { start: end, end, text: ')' },
  ];
}

/** `(a) - b` is a subtraction, unless `a` is a keyword. */
function repairCast(cast: Syntax): Edit[] {
  const type = cast.part('type');
  const isKeyword = (type.type === 'nullable_type' ? type.first : type).type === 'predefined_type';
  if (isKeyword || !AMBIGUOUS_AFTER_BRACKET.includes(cast.part('value').text.charAt(0))) return [];
  return cast.parts.filter(({ isToken }) => isToken).map(({ start, end }) => ({ start, end, text: ' ' }));
}

function isOperation(node: Syntax, operator: string): boolean {
  return node.type === 'binary_expression' && node.part('operator').type === operator;
}

/** `(int)Read<Plan>(key)` is a call, not two comparisons. */
function repairGenericCall(comparison: Syntax): Edit[] {
  if (!isOperation(comparison, '>') || !isOperation(comparison.first, '<')) return [];
  const [before, after] = [comparison.first.first, comparison.last];
  const cast = before.descendants().findLast(({ type, end }) => type === 'cast_expression' && end === before.end);
  const list = after.descendants().find(({ parts, start }) => start === after.start && parts[0]?.type === '(');
  return cast && list ? bracket(cast.part('value').start, list.find(')')?.end ?? list.end) : [];
}

function bindsLooserThanIs(node: Syntax): boolean {
  if (node.type === 'binary_expression') return !BINDS_TIGHTER_THAN_IS.includes(node.part('operator').type);
  return ['conditional_expression', 'is_pattern_expression', 'is_expression'].includes(node.type);
}

/** The operand at which a pattern should have ended, if it took in more. */
function overrun(pattern: Syntax): Syntax | undefined {
  if (pattern.type === 'parenthesized_pattern') return undefined;
  if (pattern.type.endsWith('_pattern')) return pattern.children.map(overrun).find(Boolean);
  if (!bindsLooserThanIs(pattern)) return undefined;
  return overrun(pattern.first) ?? pattern.first;
}

/** In `x is null && y`, the pattern is only `null`. */
function repairIs(test: Syntax): Edit[] {
  const end = overrun(test.part('pattern'));
  return end ? bracket(test.start, end.end) : [];
}

/** In `x is Day.Monday ? a : b`, the pattern goes on after the dot. */
function repairDottedPattern(access: Syntax): Edit[] {
  // The whole dotted name is bracketed at once.
  if (access.role === 'expression' && access.isBeforeDot) return [];
  let test = access.first;
  while (test.type === 'member_access_expression') test = test.first;
  if (test.type !== 'is_pattern_expression' && test.type !== 'is_expression') return [];
  const name = test
    .descendants()
    .findLast(({ type, end }) => end === test.end && /^(\w+_pattern|qualified_name)$/.test(type));
  const start = name?.type === 'qualified_name' ? name.start : (name?.last ?? test.last).start;
  return [...bracket(test.start, access.end), ...bracket(start, access.end)];
}

/** As an argument, `a * b` is a product and not a pointer. */
function repairProduct(argument: Syntax): Edit[] {
  const declaration = argument.find('declaration_expression');
  return declaration?.first.type === 'pointer_type' ? bracket(declaration.last.start, declaration.end) : [];
}

/** As arguments, `a < b, c > d` are two comparisons. */
function repairComparisons(list: Syntax): Edit[] {
  const declarations = list.children.flatMap((argument) =>
    argument.find('out') ? [] : argument.all('declaration_expression'),
  );
  const comma = declarations.flatMap(({ first }) => first.descendants()).find(({ type }) => type === ',');
  const declaration = declarations.find(({ start, end }) => comma && start < comma.start && comma.start < end);
  return comma && declaration ? bracket(declaration.start, comma.start) : [];
}

/** In `not a or b`, only `a` is negated. */
function repairNot(negation: Syntax): Edit[] {
  let operand = negation.first;
  while (operand.type === 'or_pattern' || operand.type === 'and_pattern') operand = operand.first;
  return operand === negation.first ? [] : bracket(negation.start, operand.end);
}

function fillEmptyCollections(tokens: readonly Syntax[]): Edit[] {
  return tokens.flatMap((open, index) => {
    const before = tokens[index - 1];
    if (!before || open.type !== '[' || tokens[index + 1]?.type !== ']') return [];
    // `int?[]` is a type, and `c ? [] : x` a value.
    const isValue = BEFORE_VALUE.includes(before.type) || (before.type === '?' && before.end < open.start);
    return isValue ? [{ start: open.end, end: open.end, text: NO_ITEMS }] : [];
  });
}

/** In `$"{{{x}"`, the third brace opens a hole. The escaped ones before it become a hole of their own. */
function separateBraces({ type, text, start }: Syntax): Edit[] {
  const run = type === 'string_content' ? /(?<!\{)((?:\{\{)+)\{(?!\{)/.exec(text) : null;
  if (!run?.[1]) return [];
  const { length } = run[1];
  return [{ start: start + run.index, end: start + run.index + length, text: `{"${'{'.repeat(length / 2)}"}` }];
}

/** The grammar takes `new List<(int, int)> { … }` for a comparison, unless it has its brackets. */
function completeTupleCreations(tokens: readonly Syntax[]): Edit[] {
  return tokens.flatMap((token, index) => {
    if (token.type !== 'new' || tokens[index + 2]?.text !== '<' || tokens[index + 3]?.text !== '(') return [];
    const next = tokens.findIndex(({ text }, position) => position > index && (text === '{' || text === ';'));
    const close = tokens[next - 1];
    return close?.text.endsWith('>') ? [{ start: close.end, end: close.end, text: '()' }] : [];
  });
}

/** Repairs of single tokens. They also work on a tree with syntax errors. */
export function findTokenRepairs(root: Syntax): Edit[] {
  const tokens = root.descendants().filter(({ parts, text }) => parts.length === 0 && text !== '');
  return [...fillEmptyCollections(tokens), ...completeTupleCreations(tokens), ...tokens.flatMap(separateBraces)];
}

/** One kind at a time, since a repair changes how the text around it is read. */
export function findTreeRepairs(root: Syntax): Edit[] {
  const nodes = root.descendants();
  const kinds = {
    cast_expression: repairCast,
    binary_expression: repairGenericCall,
    argument: repairProduct,
    argument_list: repairComparisons,
    member_access_expression: repairDottedPattern,
    is_pattern_expression: repairIs,
    negated_pattern: repairNot,
  };
  for (const [type, repair] of Object.entries(kinds)) {
    const edits = nodes.flatMap((node) => (node.type === type ? repair(node) : []));
    if (edits.length > 0) return edits;
  }
  return [];
}
