import type { ScriptSource } from '@wagewright/engine';
import { allTypeScriptMembers, scriptServes, surfaceOf, typescriptGlobals } from '@wagewright/rule-runtime';
import type { RuleFunction } from '@wagewright/values';
import { RuleCompileError } from '../diagnostics';
import { stringLiteral } from '../emitted-code';
import { MappedText } from '../mapped-text';
import { findExports } from './declarations';
import { parseTypeScript } from './syntax';

/** From each name that code may use without declaring it, to its JavaScript. Null if two scripts export it. */
export type OuterNames = ReadonlyMap<string, string | null>;

const exportedNames = new WeakMap<ScriptSource, readonly string[]>();

/** A script with a fault exports nothing; the fault is reported for the script itself. */
function readExports({ name, value }: ScriptSource): string[] {
  try {
    return [...findExports(parseTypeScript(MappedText.of(name, value), 'script')).keys()];
  } catch (error) {
    if (error instanceof RuleCompileError) return [];
    throw error;
  }
}

function scriptNames(scripts: readonly ScriptSource[]): OuterNames {
  const names = new Map<string, string | null>();
  for (const script of scripts.filter(({ language }) => language === 'typescript')) {
    const exported = exportedNames.get(script) ?? readExports(script);
    exportedNames.set(script, exported);
    for (const name of exported)
      names.set(name, names.has(name) ? null : `$ww.script(${stringLiteral(script.name)}).${name}`);
  }
  return names;
}

/** Without a function, the names are for a script, which may serve any. */
export function outerNames(ruleFunction: RuleFunction | null, scripts: readonly ScriptSource[]): OuterNames {
  const members = ruleFunction ? [...surfaceOf(ruleFunction).values()].flat() : allTypeScriptMembers();
  const names = new Map<string, string | null>([['undefined', 'undefined']]);
  for (const name of Object.keys(typescriptGlobals)) names.set(name, `$ww.globals.${name}`);
  for (const { name, member } of members)
    names.set(name, `$ww.${member.kind === 'property' ? 'read' : 'method'}("${name}")`);
  const visible = scripts.filter((script) => !ruleFunction || scriptServes(script, ruleFunction));
  return new Map([...names, ...scriptNames(visible)]);
}
