import type {
  AssignmentExpression,
  BinaryExpression,
  CallExpression,
  MemberExpression,
  Node,
  OptionalCallExpression,
  OptionalMemberExpression,
  UnaryExpression,
} from '@babel/types';
import { exactMethodNames, hiddenProperties, typescriptGlobals } from '@wagewright/rule-runtime';
import type { MappedText } from '../mapped-text';
import { endOf, startOf } from './syntax';

/** What an operator needs to rewrite its operands. */
export interface NodeRewriter {
  readonly source: MappedText;
  rewrite(node: Node): string;
  copy(node: Node, rewriteChild?: (child: Node) => string): string;
  copyWrapping(node: Node, wrapped: Node | null | undefined, helper: string): string;
  breaksBetween(left: Node, right: Node): string;
  isLocal(name: string): boolean;
  refuse(node: Node, message: string): never;
}

type Member = MemberExpression | OptionalMemberExpression;

const HELPERS: Partial<Record<string, string>> = {
  '+': '$ww.add',
  '-': '$ww.subtract',
  '*': '$ww.multiply',
  '/': '$ww.divide',
  '%': '$ww.remainder',
  '**': '$ww.power',
  '<': '$ww.less',
  '<=': '$ww.lessOrEqual',
  '>': '$ww.greater',
  '>=': '$ww.greaterOrEqual',
  '===': '$ww.same',
  '!==': '!$ww.same',
  '==': '$ww.alike',
  '!=': '!$ww.alike',
};
const UNARY_HELPERS: Partial<Record<string, string>> = {
  '-': '$ww.negate',
  '+': '$ww.globals.Number',
  '!': '!$ww.settled',
  typeof: '$ww.typeOf',
  void: 'void ',
};

function helperFor(rewriter: NodeRewriter, node: Node, operator: string): string {
  return HELPERS[operator] ?? rewriter.refuse(node, `The operator ${operator} is not supported in rules`);
}

function isMember(node: Node): node is Member {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

export function rewriteKey(rewriter: NodeRewriter, key: Node, isComputed: boolean): string {
  if (isComputed) return `$ww.key((${rewriter.rewrite(key)}))`;
  const name = key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : '';
  if (hiddenProperties.includes(name)) rewriter.refuse(key, `The property ${name} is not available in rules`);
  return rewriter.source.text.slice(startOf(key), endOf(key));
}

export function rewriteMember(rewriter: NodeRewriter, node: Member, object: string): string {
  const key = rewriteKey(rewriter, node.property, node.computed);
  const holder = node.object.type === 'Identifier' && !rewriter.isLocal(node.object.name) ? node.object.name : '';
  if (Object.hasOwn(typescriptGlobals, holder) && !node.computed) {
    const global = typescriptGlobals[holder as keyof typeof typescriptGlobals];
    if (!(key in global)) rewriter.refuse(node.property, `${holder}.${key} is not available in rules`);
  }
  return rewriter.copy(node, (child) => (child === node.object ? object : key));
}

export function rewriteCall(rewriter: NodeRewriter, node: CallExpression | OptionalCallExpression): string {
  const { callee } = node;
  const name =
    isMember(callee) && !callee.computed && callee.property.type === 'Identifier' ? callee.property.name : '';
  if (!isMember(callee) || !exactMethodNames.includes(name)) return rewriter.copy(node);
  const isOptional = callee.type === 'OptionalMemberExpression';
  const values = node.arguments.map((argument) => rewriter.rewrite(argument));
  return `$ww.callExactly(${[rewriter.rewrite(callee.object), `"${name}"`, isOptional, ...values].join(', ')})`;
}

/** The left side of an assignment. */
function rewriteTarget(rewriter: NodeRewriter, target: Node): string {
  if (isMember(target)) return rewriteMember(rewriter, target, `$ww.writable(${rewriter.rewrite(target.object)})`);
  if (target.type === 'Identifier' && !rewriter.isLocal(target.name)) {
    rewriter.refuse(target, `${target.name} is not a variable of this code; declare it with let`);
  }
  if (target.type === 'ArrayPattern') return rewriter.copy(target, (child) => rewriteTarget(rewriter, child));
  if (target.type !== 'Identifier') rewriter.refuse(target, 'Only variables and properties can be assigned to');
  return target.name;
}

function update(rewriter: NodeRewriter, target: Node, change: (old: string) => string, givesOld: boolean): string {
  if (!isMember(target)) {
    const name = rewriteTarget(rewriter, target);
    return `$ww.first(${givesOld ? `${name}, ` : ''}${name} = ${change(name)})`;
  }
  const key = rewriteKey(rewriter, target.property, target.computed);
  const object = rewriter.rewrite(target.object);
  return `$ww.update(${object}, ${target.computed ? key : `"${key}"`}, ($wwOld) => ${change('$wwOld')}, ${givesOld})`;
}

function rewriteAssignment(rewriter: NodeRewriter, node: AssignmentExpression): string {
  const { operator, left, right } = node;
  if (operator === '=' || operator === '??=') {
    return rewriter.copy(node, (child) => (child === left ? rewriteTarget(rewriter, left) : rewriter.rewrite(child)));
  }
  const value = rewriter.breaksBetween(left, right) + rewriter.rewrite(right);
  const sign = operator.slice(0, -1);
  const change = (old: string): string =>
    sign === '||' || sign === '&&'
      ? `$ww.settled(${old}) ${sign} (${value})`
      : `${helperFor(rewriter, node, sign)}(${old}, ${value})`;
  return update(rewriter, left, change, false);
}

function rewriteBinary(rewriter: NodeRewriter, node: BinaryExpression): string {
  const { operator, left, right } = node;
  if (operator === 'in') return rewriter.copyWrapping(node, left, 'key');
  if (operator === 'instanceof') return rewriter.copy(node);
  const helper = helperFor(rewriter, node, operator);
  return ` ${helper}(${rewriter.rewrite(left)}, ${rewriter.breaksBetween(left, right)}${rewriter.rewrite(right)})`;
}

function rewriteUnary(rewriter: NodeRewriter, node: UnaryExpression): string {
  const { operator, argument } = node;
  if (operator === 'delete') return `delete ${rewriteTarget(rewriter, argument)}`;
  const helper = UNARY_HELPERS[operator] ?? rewriter.refuse(node, `The operator ${operator} is not supported in rules`);
  return ` ${helper}(${rewriter.rewrite(argument)})`;
}

/** Undefined if the node is no operator. */
export function rewriteOperator(rewriter: NodeRewriter, node: Node): string | undefined {
  switch (node.type) {
    case 'BinaryExpression':
      return rewriteBinary(rewriter, node);
    case 'LogicalExpression':
      return node.operator === '??' ? rewriter.copy(node) : rewriter.copyWrapping(node, node.left, 'settled');
    case 'UnaryExpression':
      return rewriteUnary(rewriter, node);
    case 'AssignmentExpression':
      return rewriteAssignment(rewriter, node);
    case 'UpdateExpression': {
      const helper = helperFor(rewriter, node, node.operator.charAt(0));
      return ` ${update(rewriter, node.argument, (old) => `${helper}(${old}, 1)`, !node.prefix)}`;
    }
    default:
      return undefined;
  }
}
