import type { Binder } from './binder';
import type { Value } from './operands';
import { bindGuardedPattern } from './patterns';
import { Syntax } from './syntax';
import { bindValue } from './values';

const JUMP = /^(break|continue|return|throw)_statement$/;

function sectionStatements(section: Syntax): Syntax[] {
  return section.children.filter(({ start }) => start >= (section.find(':')?.end ?? 0));
}

function endsInJump(statement: Syntax | undefined): boolean {
  switch (statement?.type) {
    case 'block':
      return endsInJump(statement.children.at(-1));
    case 'try_statement':
      return [statement, ...statement.all('catch_clause')].every((part) => endsInJump(part.part('body')));
    case 'if_statement':
      return endsInJump(statement.part('consequence')) && endsInJump(statement.optional('alternative'));
    case 'switch_statement': {
      const hasBreak = statement.descendants().some(({ type }) => type === 'break_statement');
      return !hasBreak && statement.part('body').children.some((section) => section.find('default'));
    }
    default:
      return JUMP.test(statement?.type ?? '');
  }
}

/** What a label's pattern declares is for its own section. What a statement declares is for the whole switch. */
function bindSection(binder: Binder, subject: Value, section: Syntax): string {
  const { variables } = binder.scope;
  const known = new Set(variables.keys());
  const label = section.find('default') ? 'default' : `case ${bindGuardedPattern(binder, subject, section)}`;
  const ofLabel = [...variables.keys()].filter((name) => !known.has(name));
  const statements = sectionStatements(section);
  const code = binder.statements(statements);
  if (statements.length > 0 && !endsInJump(statements.at(-1)))
    section.refuse('This case must end with break or return');
  for (const name of ofLabel) variables.delete(name);
  return `${label}: ${code}`;
}

export function bindSwitch(binder: Binder, node: Syntax): string {
  const { type, code } = bindValue(binder, node.part('value'));
  const subject = { type, code: binder.freshName() };
  const sections = node.part('body').children.map((section) => bindSection(binder, subject, section));
  return `const ${subject.code} = ${code}; switch (true) { ${sections.join(' ')} }`;
}
