import type { Binder, Body } from './binder';
import { support } from './operands';
import type { Syntax } from './syntax';
import { bindType } from './type-names';
import { typeTest } from './type-tests';
import { ancestorNamed, EXCEPTION, typeText } from './types';
import { bindCondition } from './values';

/** The names in the JavaScript of one `catch`, which holds all the clauses. */
interface Catching {
  readonly error: string;
  readonly exception: string;
  readonly label: string;
}

function bindCatchClause(binder: Binder, clause: Syntax, { exception, label }: Catching): string {
  const declaration = clause.find('catch_declaration');
  const type = declaration ? bindType(binder.typeNames, declaration.part('type')) : EXCEPTION;
  if (!ancestorNamed(type, EXCEPTION.name)) clause.refuse(`${typeText(type)} is not an exception`);
  const tests = [typeTest(binder, { type: EXCEPTION, code: exception }, type, clause).test];
  const name = declaration?.optional('name');
  if (name) tests.push(`(${binder.declare(name, type).code} = ${exception}, true)`);
  const filter = clause.find('catch_filter_clause');
  if (filter) tests.push(bindCondition(binder, filter.first));
  return `${clause.mark}if (${tests.join(' && ')}) { ${binder.statement(clause.part('body'))} break ${label}; }`;
}

function bindCatches(binder: Binder, clauses: readonly Syntax[]): string {
  const catching = { error: binder.freshName(), exception: binder.freshName(), label: binder.freshName() };
  const { error, exception, label } = catching;
  const body = { ...binder.body, rethrow: `throw ${error};` };
  const blocks = clauses.map((clause) => binder.block(() => bindCatchClause(binder, clause, catching), body));
  const start = `const ${exception} = ${support('exceptionOf', error)};`;
  return `catch (${error}) { ${start} ${label}: { ${blocks.join(' ')} throw ${error}; } }`;
}

/** After an error that cannot be caught, `finally` is left out too: it could throw one that can. */
function bindFinally(binder: Binder, guarded: string, clause: Syntax): string {
  const body: Body = {
    emitReturn: (_, node) => node.refuse('return cannot leave a finally block'),
    canBreak: false,
    canContinue: false,
  };
  const [error, goesOn] = [binder.freshName(), binder.freshName()];
  const block = binder.block(() => binder.statement(clause.first), body);
  const watch = `catch (${error}) { ${goesOn} = false; ${goesOn} = ${support('exceptionOf', error)} !== null; throw ${error}; }`;
  return `{ let ${goesOn} = true; try { ${guarded} } ${watch} finally { if (${goesOn}) ${block} } }`;
}

export function bindTry(binder: Binder, node: Syntax): string {
  const body = binder.statement(node.part('body'));
  const clauses = node.children.filter(({ type }) => type === 'catch_clause');
  const guarded = clauses.length > 0 ? `try ${body} ${bindCatches(binder, clauses)}` : body;
  const last = node.find('finally_clause');
  return last ? bindFinally(binder, guarded, last) : guarded;
}
