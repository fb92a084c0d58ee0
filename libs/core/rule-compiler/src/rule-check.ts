import type { CaseField, Problem, Regulation, Script } from '@wagewright/contracts';
import type { RuleSource, ScriptSource } from '@wagewright/engine';
import { type Diagnostic, RuleCompileError } from './diagnostics';
import type { RuleCompiler } from './rule-compiler';
import { caseSlots, languageOf, type RuleSlots, ruleSourcesOf, type WithRules } from './rule-slots';

export type CompiledRule = ReturnType<RuleCompiler['compileRule']>;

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

function collectDiagnostics(compile: () => unknown): readonly Diagnostic[] {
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

/** Finds the faults in the rules and scripts of one regulation, or in a payrun's rules, which see no scripts. */
export class RuleCheck {
  constructor(
    private readonly compiler: RuleCompiler,
    readonly scripts: readonly ScriptSource[],
  ) {}

  compileRule(source: RuleSource): CompiledRule {
    return this.compiler.compileRule(source, this.scripts);
  }

  compileScript(script: ScriptSource): string {
    return this.compiler.compileScript(script, this.scripts).code;
  }

  /** The paths lead to the property that holds the fault. */
  checkRules<Prefix extends string>(
    holder: WithRules<NoInfer<Prefix>>,
    slots: RuleSlots<Prefix>,
    place: string,
    regulation: Regulation | null,
  ): Problem[] {
    return [...ruleSourcesOf(holder, slots, regulation)].flatMap(([prefix, source]) =>
      collectDiagnostics(() => this.compileRule(source)).map((diagnostic) => {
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
    const diagnostics = script ? collectDiagnostics(() => this.compileScript(script)) : [];
    return diagnostics.map((diagnostic) => ({
      path: ['value'],
      message: `In script ${diagnostic.source}, ${describe(diagnostic)}`,
    }));
  }
}
