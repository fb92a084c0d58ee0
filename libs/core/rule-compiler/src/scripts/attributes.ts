import { type ActionIssue, actionTypeNames } from '@wagewright/rule-runtime';
import { nameIn } from '../csharp/invocations';
import { textIn } from '../csharp/literals';
import type { Syntax } from '../csharp/syntax';
import { identifierName } from '../csharp/type-names';

/** These change what code does. All others only describe it. */
const WITH_EFFECT = /^(Json(?!PropertyName$|Ignore$)|Caller|(Conditional|Flags|ModuleInitializer|OverloadRes\w+)$)/;
const MAX_CONSTANT_STEPS = 1000;

export interface Attribute {
  /** Without a namespace and the word Attribute. */
  readonly name: string;
  readonly node: Syntax;
  readonly arguments: readonly { readonly name: string | null; readonly value: Syntax }[];
}

function parseArgument(argument: Syntax): Attribute['arguments'][number] {
  const value = argument.last;
  if (value.type === 'assignment_expression') return { name: value.first.text, value: value.last };
  return { name: argument.children.length > 1 ? identifierName(argument.first) : null, value };
}

export function parseAttributes(declaration: Syntax): Attribute[] {
  return declaration
    .all('attribute_list')
    .flatMap((list) => list.all('attribute'))
    .map((node) => ({
      name: node.part('name').text.replace(/^.*[.:]\s*|Attribute$/gs, ''),
      node,
      arguments: node.find('attribute_argument_list')?.children.map(parseArgument) ?? [],
    }));
}

export function checkAttributes(root: Syntax): void {
  for (const { name, node, arguments: given } of root.descendants().flatMap(parseAttributes)) {
    if (WITH_EFFECT.test(name)) node.refuse(`The attribute ${name} is not supported`);
    if (name === 'JsonIgnore' && given.length > 0) node.refuse('JsonIgnore is only supported without a condition');
  }
}

/** The argument of this name, or else at this position. */
export function argumentAt(attribute: Attribute, position: number, name: string): Syntax | undefined {
  const atPosition = attribute.arguments[position];
  const named = attribute.arguments.find((argument) => argument.name?.toLowerCase() === name.toLowerCase());
  return (named ?? (atPosition?.name === null ? atPosition : undefined))?.value;
}

/** Works out the arguments of attributes, which may use the constants of their own script. */
export class AttributeReader {
  private knownConstants: ReadonlyMap<string, readonly Syntax[]> | undefined;
  private steps = 0;

  constructor(private readonly root: Syntax) {}

  /** Null for `null`, and for what is left out or cannot be worked out. */
  text(node: Syntax | undefined): string | null {
    this.steps = 0;
    return node ? this.evaluate(node) : null;
  }

  requiredText(attribute: Attribute, position: number, name: string): string {
    const text = this.text(argumentAt(attribute, position, name));
    return text ?? attribute.node.refuse(`${attribute.name} needs ${name} as a literal, or a constant of this script`);
  }

  /** The items of an array, or the one text. */
  texts(node: Syntax | undefined): string[] {
    if (!node) return [];
    if (/^(argument|\w+_element|initializer_expression|(collection|element_binding)_expression)$/.test(node.type)) {
      return node.children.flatMap((item) => this.texts(item));
    }
    if (node.type.endsWith('array_creation_expression')) return this.texts(node.find('initializer_expression'));
    const text = this.text(node);
    return text === null ? [] : [text];
  }

  readIssues(method: Syntax): ActionIssue[] {
    const attributes = parseAttributes(method).filter(({ name }) => name === 'ActionIssue');
    return attributes.map((attribute) => ({
      name: this.requiredText(attribute, 0, 'name'),
      message: this.requiredText(attribute, 1, 'message'),
      parameterCount: argumentAt(attribute, 2, 'parameterCount')
        ? Number(this.requiredText(attribute, 2, 'parameterCount'))
        : 0,
    }));
  }

  private evaluate(node: Syntax): string | null {
    this.steps += 1;
    if (this.steps > MAX_CONSTANT_STEPS) node.refuse('This constant is too involved, or is made from itself');
    switch (node.type) {
      case 'string_literal':
      case 'verbatim_string_literal':
        return textIn(node);
      case 'integer_literal':
        return node.text;
      case 'parenthesized_expression':
        return this.evaluate(node.first);
      case 'invocation_expression':
        return node.first.text === 'nameof' ? nameIn(node) : null;
      case 'binary_expression': {
        const isJoin = node.part('operator').type === '+' && node.first.type !== 'integer_literal';
        const sides = isJoin ? [this.evaluate(node.first), this.evaluate(node.last)] : [null];
        return sides.includes(null) ? null : sides.join('');
      }
      case 'member_access_expression':
        return this.evaluate(node.last);
      case 'identifier':
        return this.constantNamed(identifierName(node));
      default:
        return null;
    }
  }

  private constantNamed(name: string): string | null {
    this.knownConstants ??= Map.groupBy(
      this.root
        .descendants()
        .filter(
          (node) => node.type === 'field_declaration' && node.all('modifier').some(({ text }) => text === 'const'),
        )
        .flatMap((field) => field.last.all('variable_declarator')),
      (declarator) => identifierName(declarator.part('name')),
    );
    const [declarator, ...namesakes] = this.knownConstants.get(name) ?? [];
    if (declarator) return namesakes.length === 0 ? this.evaluate(declarator.last) : null;
    return Object.hasOwn(actionTypeNames, name) ? (actionTypeNames[name] ?? null) : null;
  }
}
