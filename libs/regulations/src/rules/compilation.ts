import type { CaseField, Problem, Regulation, Script } from '@wagewright/contracts';
import type { RuleSource, ScriptSource } from '@wagewright/engine';
import { contentHash, RecentlyUsed } from '@wagewright/platform';
import { type Diagnostic, RuleCompileError, RuleCompiler } from '@wagewright/rule-compiler';
import { caseSlots, languageOf, type RuleSlots, ruleSourcesOf, type WithRules } from './rule-slots';

type CompiledRule = ReturnType<RuleCompiler['compileRule']>;

const CACHED_RULES = 5000;
const compiledRules = new RecentlyUsed<CompiledRule>(CACHED_RULES);
const compiledScripts = new RecentlyUsed<string>(CACHED_RULES);

export function scriptSourcesOf(scripts: readonly Script[], regulation: Regulation): ScriptSource[] {
  return scripts
    .filter(({ status, overrideType }) => status === 'Active' && overrideType === 'Active')
    .map((script) => ({
      name: script.name,
      language: languageOf(script, regulation),
      functionTypes: script.functionTypes,
      value: script.value,
    }));
}

function diagnosticsOf(compile: () => unknown): readonly Diagnostic[] {
  try {
    compile();
    return [];
  } catch (error) {
    if (error instanceof RuleCompileError) return error.diagnostics;
    throw error;
  }
}

function describe({ line, column, message }: Diagnostic): string {
  return `line ${line}, column ${column}: ${message}`;
}

/** Compiles the rules and scripts of one regulation, or a payrun's rules, which see no scripts. */
export class Compilation {
  private readonly scriptsHash: string;

  private constructor(
    private readonly compiler: RuleCompiler,
    readonly scripts: readonly ScriptSource[],
  ) {
    this.scriptsHash = contentHash(JSON.stringify(scripts));
  }

  static async with(scripts: readonly ScriptSource[]): Promise<Compilation> {
    return new Compilation(await RuleCompiler.shared(), scripts);
  }

  static forgetAll(): void {
    compiledRules.clear();
    compiledScripts.clear();
  }

  compileRule(source: RuleSource): CompiledRule {
    const key = contentHash(
      JSON.stringify([
        this.scriptsHash,
        source.function,
        source.language,
        source.expression,
        source.actions,
        source.fieldActions,
      ]),
    );
    return compiledRules.get(key) ?? compiledRules.set(key, this.compiler.compileRule(source, this.scripts));
  }

  compileScript(script: ScriptSource): string {
    const key = `${this.scriptsHash} ${script.name}`;
    return compiledScripts.get(key) ?? compiledScripts.set(key, this.compiler.compileScript(script, this.scripts).code);
  }

  /** The paths lead to the property that holds the fault. */
  checkRules<Prefix extends string>(
    holder: WithRules<NoInfer<Prefix>>,
    slots: RuleSlots<Prefix>,
    place: string,
    regulation: Regulation | null,
  ): Problem[] {
    return [...ruleSourcesOf(holder, slots, regulation)].flatMap(([prefix, source]) =>
      diagnosticsOf(() => this.compileRule(source)).map((diagnostic) => {
        const isAction = diagnostic.source === 'actions';
        const inScript = isAction || diagnostic.source === 'expression' ? '' : `script ${diagnostic.source}, `;
        const path = isAction ? [`${prefix}Actions`, diagnostic.line - 1] : [`${prefix}Expression`];
        return { path, message: `In ${place}, ${inScript}${describe(diagnostic)}` };
      }),
    );
  }

  /** The actions of a field that are left out, since they are not of the older form that is supported. */
  skippedActionsOf(field: CaseField): Problem[] {
    return (['build', 'validate'] as const).flatMap((prefix) => {
      const fieldActions = { field: field.name, actions: field[`${prefix}Actions`] };
      return this.compiler
        .skippedFieldActions(caseSlots[prefix], fieldActions, this.scripts)
        .map(({ line, message }) => ({
          path: [`${prefix}Actions`, line - 1],
          message: `This action is left out: ${message}`,
        }));
    });
  }

  /** An inactive script has no faults: nothing uses it. */
  checkScript(name: string): Problem[] {
    const script = this.scripts.find((candidate) => candidate.name === name);
    const diagnostics = script ? diagnosticsOf(() => this.compileScript(script)) : [];
    return diagnostics.map((diagnostic) => ({
      path: ['value'],
      message: `In script ${diagnostic.source}, ${describe(diagnostic)}`,
    }));
  }
}
