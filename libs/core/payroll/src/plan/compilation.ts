import type { RuleSource, ScriptSource } from '@wagewright/engine';
import { type CompiledRule, RuleCheck, RuleCompiler } from '@wagewright/rule-compiler';
import { contentHash, LruCache } from '@wagewright/utilities';

const CACHED_RULES = 5000;
const compiledRules = new LruCache<CompiledRule>(CACHED_RULES);
const compiledScripts = new LruCache<string>(CACHED_RULES);

/** Compiles and checks rules, and keeps their code for the next plan. */
export class Compilation extends RuleCheck {
  private readonly scriptsHash = contentHash(JSON.stringify(this.scripts));

  static async with(scripts: readonly ScriptSource[]): Promise<Compilation> {
    return new Compilation(await RuleCompiler.shared(), scripts);
  }

  static forgetAll(): void {
    compiledRules.clear();
    compiledScripts.clear();
  }

  override compileRule(source: RuleSource): CompiledRule {
    const { language, expression, actions, fieldActions } = source;
    const key = contentHash(
      JSON.stringify([this.scriptsHash, source.function, language, expression, actions, fieldActions]),
    );
    return compiledRules.get(key) ?? compiledRules.set(key, super.compileRule(source));
  }

  override compileScript(script: ScriptSource): string {
    const key = `${this.scriptsHash} ${script.name}`;
    return compiledScripts.get(key) ?? compiledScripts.set(key, super.compileScript(script));
  }
}
