import type { Syntax } from '../csharp/syntax';
import { type Attribute, AttributeReader, parseAttributes } from './attributes';

/** A method's body as an inline expression, with the place in its file where that begins. */
export interface LiftedCode {
  readonly expression: string;
  readonly line: number;
  readonly column: number;
}

/** A method of an expression file, whose attributes say which rule it is. */
export interface RuleMethod extends LiftedCode {
  /** As in `[WageTypeValueScript(…)]`, in a class with `[WageTypeValueFunction(…)]`. */
  readonly ruleFunction: string;
  /** The named arguments of both attributes. */
  readonly keys: ReadonlyMap<string, string | null>;
}

/** From the file's own text, since the syntax has the parser's repairs in it. */
function lift(method: Syntax, body: Syntax, lines: readonly string[]): LiftedCode {
  const isBlock = body.type === 'block';
  const { place: start } = isBlock ? body : body.first;
  const { place: end } = (isBlock ? body : method).parts.at(-1) ?? body;
  const column = start.column + (isBlock ? 1 : 0);
  const own = lines.slice(start.line - 1, end.line);
  const text = own
    .with(-1, own.at(-1)?.slice(0, end.column - 1) ?? '')
    .join('\n')
    .slice(column - 1);
  const inner = text.replace(/^[ \t]*\n/, '');
  // Without any statement, a rule would be read as a missing expression.
  const expression = isBlock && body.children.length === 0 ? `${inner}\n;` : inner.trimEnd();
  return inner === text ? { expression, line: start.line, column } : { expression, line: start.line + 1, column: 1 };
}

function findRuleMethods(reader: AttributeReader, owner: Syntax, lines: readonly string[]): RuleMethod[] {
  const keysOf = (attribute: Attribute): [string, string | null][] =>
    attribute.arguments.flatMap(({ name, value }) => (name === null ? [] : [[name, reader.text(value)]]));
  const ofClass = parseAttributes(owner);
  return (owner.optional('body')?.all('method_declaration') ?? []).flatMap((method) =>
    parseAttributes(method).flatMap((attribute) => {
      const [ruleFunction, body] = [/^(\w+)Script$/.exec(attribute.name)?.[1], method.optional('body')];
      if (!ruleFunction || !body) return [];
      return ofClass
        .filter(({ name }) => name === `${ruleFunction}Function`)
        .map((outer) => ({
          ruleFunction,
          keys: new Map([...keysOf(outer), ...keysOf(attribute)]),
          ...lift(method, body, lines),
        }));
    }),
  );
}

export function ruleMethodsIn(root: Syntax, fileText: string): RuleMethod[] {
  const lines = fileText.split(/\r\n|\r|\n/);
  const reader = new AttributeReader(root);
  return root
    .descendants()
    .filter(({ type }) => type === 'class_declaration')
    .flatMap((owner) => findRuleMethods(reader, owner, lines));
}
