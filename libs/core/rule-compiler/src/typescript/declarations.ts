import type { Node, Program } from '@babel/types';
import { isFunction, ownDescendantsOf } from './syntax';

/** The names that a declaration, parameter or pattern brings in. */
function namesDeclaredBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ExportNamedDeclaration':
      return namesDeclaredBy(node.declaration);
    case 'VariableDeclaration':
      return node.declare ? [] : node.declarations.flatMap(({ id }) => namesDeclaredBy(id));
    case 'FunctionDeclaration':
      return namesDeclaredBy(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap(namesDeclaredBy);
    case 'ObjectProperty':
      return namesDeclaredBy(node.value);
    case 'ArrayPattern':
      return node.elements.flatMap(namesDeclaredBy);
    case 'AssignmentPattern':
      return namesDeclaredBy(node.left);
    case 'RestElement':
      return namesDeclaredBy(node.argument);
    default:
      return [];
  }
}

function hoistedNames(body: Node): string[] {
  return ownDescendantsOf(body)
    .filter((node) => node.type === 'VariableDeclaration' && node.kind === 'var')
    .flatMap(namesDeclaredBy);
}

/** The names that are in scope inside the node and not around it. */
export function namesScopedTo(node: Node): string[] {
  if (isFunction(node) && 'params' in node) {
    const ownName = node.type === 'FunctionExpression' ? namesDeclaredBy(node.id) : [];
    return [...ownName, ...node.params.flatMap(namesDeclaredBy), ...hoistedNames(node)];
  }
  switch (node.type) {
    case 'Program':
      return [...node.body.flatMap(namesDeclaredBy), ...hoistedNames(node)];
    case 'BlockStatement':
      return node.body.flatMap(namesDeclaredBy);
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(namesDeclaredBy));
    case 'ForStatement':
      return node.init?.type === 'VariableDeclaration' ? namesDeclaredBy(node.init) : [];
    case 'ForOfStatement':
    case 'ForInStatement':
      return node.left.type === 'VariableDeclaration' ? namesDeclaredBy(node.left) : [];
    default:
      return [];
  }
}

/** From each exported name to the variable behind it. */
export function findExports(program: Program): Map<string, string> {
  const exported = new Map<string, string>();
  for (const statement of program.body) {
    if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') continue;
    for (const name of namesDeclaredBy(statement)) exported.set(name, name);
    for (const specifier of statement.specifiers) {
      if (specifier.type !== 'ExportSpecifier' || specifier.exportKind === 'type') continue;
      const [name, local] = [...namesDeclaredBy(specifier.exported), ...namesDeclaredBy(specifier.local)];
      if (name && local) exported.set(name, local);
    }
  }
  return exported;
}
