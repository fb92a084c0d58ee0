import type { Node, Program } from '@babel/types';
import type { ScriptSource } from '@wagewright/engine';
import type { ParameterKind } from '@wagewright/rule-runtime';
import { checkedText } from '../checked-text';
import { findExports } from './declarations';
import { isFunction, parseTypeScript, startOf } from './syntax';

interface ExportedParameter {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly isOptional: boolean;
  readonly isRest: boolean;
}

export interface ExportedFunction {
  readonly name: string;
  readonly parameters: readonly ExportedParameter[];
  /** The text of the doc comment before it, without its stars. */
  readonly doc: string;
}

const KEYWORD_KINDS: Partial<Record<Node['type'], ParameterKind>> = {
  TSNumberKeyword: 'number',
  TSStringKeyword: 'string',
  TSBooleanKeyword: 'boolean',
  NumericLiteral: 'number',
  StringLiteral: 'string',
  BooleanLiteral: 'boolean',
};

/** Infers the kind of a parameter from its type annotation or its default value. */
function parameterKind(node: Node | null | undefined): ParameterKind {
  switch (node?.type) {
    case undefined:
      return 'unknown';
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return parameterKind(node.typeAnnotation);
    case 'TSArrayType':
      return parameterKind(node.elementType);
    case 'TSLiteralType':
      return parameterKind(node.literal);
    case 'TSTypeReference':
      return node.typeName.type === 'Identifier' && node.typeName.name === 'DateTime' ? 'DateTime' : 'unknown';
    case 'TSUnionType': {
      const present = node.types.filter(({ type }) => type !== 'TSNullKeyword' && type !== 'TSUndefinedKeyword');
      const [only = 'unknown', ...others] = new Set(present.map(parameterKind));
      return others.length === 0 ? only : 'unknown';
    }
    default:
      return (node && KEYWORD_KINDS[node.type]) ?? 'unknown';
  }
}

function describeParameter(node: Node, index: number): ExportedParameter {
  if (node.type === 'AssignmentPattern') {
    const declared = describeParameter(node.left, index);
    const hasType = 'typeAnnotation' in node.left && node.left.typeAnnotation;
    return { ...declared, kind: hasType ? declared.kind : parameterKind(node.right), isOptional: true };
  }
  const isRest = node.type === 'RestElement';
  const named = isRest ? node.argument : node;
  const type = 'typeAnnotation' in node ? node.typeAnnotation : null;
  const isList = type?.type === 'TSTypeAnnotation' && type.typeAnnotation.type === 'TSArrayType';
  return {
    name: named.type === 'Identifier' ? named.name : `parameter ${index + 1}`,
    kind: isList === isRest ? parameterKind(type) : 'unknown',
    isOptional: isRest || ('optional' in node && node.optional === true),
    isRest,
  };
}

/** The functions that a statement declares, by name. */
function functionsIn(node: Node | null | undefined): [string, Node][] {
  if (node?.type === 'ExportNamedDeclaration') return functionsIn(node.declaration);
  if (node?.type === 'FunctionDeclaration' && node.id) return [[node.id.name, node]];
  if (node?.type !== 'VariableDeclaration') return [];
  return node.declarations.flatMap(({ id, init }): [string, Node][] =>
    id.type === 'Identifier' && init && isFunction(init) ? [[id.name, init]] : [],
  );
}

function docBefore(statement: Node, text: string): string {
  const before = text.slice(0, startOf(statement)).trimEnd();
  const start = before.lastIndexOf('/**');
  if (start < 0 || before.indexOf('*/', start) !== before.length - 2) return '';
  return before.slice(start + '/**'.length, -2).replace(/^[ \t]*\*/gm, '');
}

function readFunctions(program: Program, text: string): ExportedFunction[] {
  const declared = new Map(
    program.body.flatMap((statement) => functionsIn(statement).map(([name, node]) => [name, { node, statement }])),
  );
  return [...findExports(program)].flatMap(([name, local]) => {
    const { node, statement } = declared.get(local) ?? {};
    if (!node || !statement || !('params' in node)) return [];
    return { name, parameters: (node.params as Node[]).map(describeParameter), doc: docBefore(statement, text) };
  });
}

const known = new WeakMap<ScriptSource, readonly ExportedFunction[]>();

export function findExportedFunctions(script: ScriptSource): readonly ExportedFunction[] {
  const functions =
    known.get(script) ?? readFunctions(parseTypeScript(checkedText(script.name, script.value), 'script'), script.value);
  known.set(script, functions);
  return functions;
}
