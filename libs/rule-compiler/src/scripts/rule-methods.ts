import type { Syntax } from '../csharp/syntax';
import { type Attribute, AttributeReader, attributesOf } from './attributes';

/** A method of an expression file, whose attributes say which rule it is. */
export interface RuleMethod {
  /** As in `[WageTypeValueScript(…)]`, in a class with `[WageTypeValueFunction(…)]`. */
  readonly ruleFunction: string;
  /** The named arguments of both attributes. */
  readonly keys: ReadonlyMap<string, string | null>;
  /** Its body, as an inline expression. */
  readonly expression: string;
}

function expressionOf(body: Syntax): string {
  if (body.type !== 'block') return body.first.text;
  const inner = body.text.slice(1, -1).replace(/^[ \t]*\r?\n/, '');
  // Without any statement, a rule would be read as a missing expression.
  return body.children.length === 0 ? `${inner}\n;` : inner.trimEnd();
}

function methodsOf(reader: AttributeReader, owner: Syntax): RuleMethod[] {
  const keysOf = (attribute: Attribute): [string, string | null][] =>
    attribute.arguments.flatMap(({ name, value }) => (name === null ? [] : [[name, reader.text(value)]]));
  const ofClass = attributesOf(owner);
  return (owner.optional('body')?.all('method_declaration') ?? []).flatMap((method) =>
    attributesOf(method).flatMap((attribute) => {
      const [ruleFunction, body] = [/^(\w+)Script$/.exec(attribute.name)?.[1], method.optional('body')];
      if (!ruleFunction || !body) return [];
      return ofClass
        .filter(({ name }) => name === `${ruleFunction}Function`)
        .map((outer) => ({
          ruleFunction,
          keys: new Map([...keysOf(outer), ...keysOf(attribute)]),
          expression: expressionOf(body),
        }));
    }),
  );
}

export function ruleMethodsIn(root: Syntax): RuleMethod[] {
  const reader = new AttributeReader(root);
  return root
    .descendants()
    .filter(({ type }) => type === 'class_declaration')
    .flatMap((owner) => methodsOf(reader, owner));
}
