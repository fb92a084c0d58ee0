import type { Node } from '@babel/types';
import type { ScriptSource } from '@wagewright/engine';
import type { RuleFunction } from '@wagewright/values';
import { returnKind } from '../answers';
import { alignLines, lineMark } from '../emitted-code';
import type { MappedText } from '../mapped-text';
import { findExports } from './declarations';
import { outerNames } from './outer-names';
import { Rewriter } from './rewriter';
import { ownDescendantsOf, parseTypeScript, startOf } from './syntax';

function finish(rewriter: Rewriter, body: string): string {
  return alignLines(
    `($wwLibrary, $ww) => { 'use strict'; ${rewriter.constants.declarations}return () => { ${body}\n}; }`,
  );
}

function runs({ type }: Node): boolean {
  return !['ImportDeclaration', 'EmptyStatement', 'TSTypeAliasDeclaration', 'TSInterfaceDeclaration'].includes(type);
}

/** A rule is one expression, which is its value, or statements with `return`. */
export function compileTypeScriptRule(
  ruleFunction: RuleFunction,
  source: MappedText,
  scripts: readonly ScriptSource[],
): string {
  const program = parseTypeScript(source, 'rule');
  const rewriter = new Rewriter(source, outerNames(ruleFunction, scripts));
  const code = rewriter.rewrite(program);
  const statements = [...program.directives, ...program.body.filter(runs)];
  const [only, ...others] = statements;
  if (only?.type === 'ExpressionStatement' && others.length === 0) {
    const mark = lineMark(source.placeOf(startOf(only)).line);
    return finish(rewriter, `return (${mark}${rewriter.rewrite(only.expression)});`);
  }
  const last = statements.at(-1);
  const ends = ownDescendantsOf(program).some(({ type }) => type === 'ReturnStatement' || type === 'ThrowStatement');
  if (last && !ends && returnKind(ruleFunction) === 'amount') {
    rewriter.refuse(last, 'A rule with several statements must return its value, or null for none');
  }
  return finish(rewriter, code);
}

export function compileTypeScriptScript(source: MappedText, otherScripts: readonly ScriptSource[]): string {
  const program = parseTypeScript(source, 'script');
  const rewriter = new Rewriter(source, outerNames(null, otherScripts));
  const getters = [...findExports(program)].map(([name, local]) => `get ${name}() { return ${local}; }`);
  return finish(rewriter, `${rewriter.rewrite(program)}\n; return { ${getters.join(', ')} };`);
}
