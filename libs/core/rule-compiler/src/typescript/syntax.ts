import { parse } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { refuse } from '../diagnostics';
import { MAX_NESTING, TOO_DEEP } from '../limits';
import type { MappedText } from '../mapped-text';

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

export function startOf(node: Node): number {
  return node.start ?? 0;
}

export function endOf(node: Node): number {
  return node.end ?? 0;
}

/** In the order of the text. */
export function childrenOf(node: Node): Node[] {
  const values: unknown[] = Object.values(node).flat();
  return values.filter(isNode).sort((left, right) => startOf(left) - startOf(right));
}

export function isFunction(node: Node): boolean {
  return ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'ObjectMethod'].includes(node.type);
}

/** The descendants of the node, without those inside nested functions. */
export function ownDescendantsOf(node: Node): Node[] {
  return childrenOf(node).flatMap((child) => (isFunction(child) ? [] : [child, ...ownDescendantsOf(child)]));
}

function checkDepth(source: MappedText, node: Node, depth: number): void {
  if (depth > MAX_NESTING) refuse(source.placeOf(startOf(node)), TOO_DEEP);
  for (const child of childrenOf(node)) checkDepth(source, child, depth + 1);
}

function parseProgram(source: MappedText, mayReturn: boolean): Program {
  try {
    return parse(source.text, {
      sourceType: 'module',
      plugins: ['typescript'],
      allowReturnOutsideFunction: mayReturn,
      createParenthesizedExpressions: true,
      attachComment: false,
    }).program;
  } catch (error) {
    if (!(error instanceof Error) || !('pos' in error)) return refuse(source.placeOf(0), TOO_DEEP);
    return refuse(source.placeOf(Number(error.pos)), `Syntax error: ${error.message.replace(/\.? \(\d+:\d+\)$/, '')}`);
  }
}

export function parseTypeScript(source: MappedText, kind: 'rule' | 'script'): Program {
  const program = parseProgram(source, kind === 'rule');
  checkDepth(source, program, 0);
  return program;
}
