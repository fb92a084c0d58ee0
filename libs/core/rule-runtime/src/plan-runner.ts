import type { Plan, Rule, RuleRunner, RuleScope } from '@wagewright/engine';
import { type Decimal, ValueError } from '@wagewright/values';
import type { CodeUnit } from './compiled-code';
import { RuleFailure } from './dotnet';
import { createFunctionObject } from './functions/function-types';
import { library } from './library';
import { csharpAmount, decision, typescriptAmount } from './rule-answers';
import { runningRule } from './running-rule';
import type { CompiledScript } from './scripts/compiled-script';
import { LinkedScripts } from './scripts/linked-scripts';
import { RuleScripts, type ScriptExports, type StaticState } from './scripts/rule-scripts';
import { scriptFinder } from './scripts/running-scripts';
import { scriptServes } from './scripts/visibility';
import { type Callee, callMethod, readProperty } from './typescript/bridge';
import { callExactly, globals } from './typescript/globals';
import { operators } from './typescript/operators';

type Body = (target: object) => unknown;

interface LoadedUnit {
  readonly source: string;
  readonly body: Body;
}

interface Call extends Callee {
  readonly rule: Rule;
  scripts: RuleScripts | null;
}

const FRAME = /wagewright-unit-(\d+):(\d+):/;
/** Called by another name, `eval` sees nothing but the globals. */
const evaluate: (code: string) => unknown = eval;

/** The actions of a TypeScript rule answer as C# does. */
function amountBesideActions(answer: unknown, source: string): Decimal | null {
  return source === 'actions' ? csharpAmount(answer) : typescriptAmount(answer);
}

/** Runs the compiled rules of a plan. */
export class PlanRunner implements RuleRunner {
  private readonly units: LoadedUnit[] = [];
  private readonly unitsByCode = new Map<string, readonly LoadedUnit[]>();
  private readonly unitsByRule: (readonly LoadedUnit[] | undefined)[];
  /** Null while a script is starting. */
  private readonly scriptExports = new Map<string, ScriptExports | null>();
  private readonly compiledScripts = new Map<LoadedUnit, CompiledScript>();
  private readonly linkedScripts = new Map<string, LinkedScripts>();
  private readonly staticStates = new Map<string, StaticState>();
  private running: Call | null = null;
  private readonly findScripts = (): RuleScripts => (this.callee.scripts ??= this.scriptsFor(this.callee.rule));
  private readonly support = {
    ...operators,
    globals,
    callExactly,
    read: (name: string) => readProperty(this.callee, name),
    method:
      (name: string) =>
      (...values: unknown[]) =>
        callMethod(this.callee, name, values),
    script: (name: string) => this.exportsOf(name),
  };

  constructor(private readonly plan: Plan) {
    this.unitsByRule = plan.rules.map(() => undefined);
  }

  resetState(): void {
    if (this.scriptExports.size > 0) this.scriptExports.clear();
    if (this.staticStates.size > 0) this.staticStates.clear();
  }

  decide(ruleId: number, scope: RuleScope): boolean | null {
    return this.run(ruleId, scope, decision);
  }

  calculate(ruleId: number, scope: RuleScope): Decimal | null {
    const isTypeScript = this.plan.rules[ruleId]?.language === 'typescript';
    return this.run(ruleId, scope, isTypeScript ? amountBesideActions : csharpAmount);
  }

  perform(ruleId: number, scope: RuleScope): void {
    this.run(ruleId, scope, (answer) => answer ?? null);
  }

  private get callee(): Call {
    if (!this.running) throw new Error('No rule is running');
    return this.running;
  }

  /** The actions come first, and the expression runs only if they have not answered. */
  private run<Answer>(
    ruleId: number,
    scope: RuleScope,
    read: (answer: unknown, source: string) => Answer | null,
  ): Answer | null {
    const rule = this.plan.rules[ruleId] as Rule;
    const target = createFunctionObject(scope);
    this.running = { ruleFunction: rule.function, rule, target, scripts: null };
    runningRule.scope = scope;
    scriptFinder.find = this.findScripts;
    try {
      for (const { source, body } of (this.unitsByRule[ruleId] ??= this.loadUnits(rule.code))) {
        const answer = read(body(target), source);
        if (answer !== null) return answer;
      }
      return null;
    } catch (error) {
      throw this.withSourceLine(error);
    } finally {
      this.running = null;
      runningRule.scope = null;
      scriptFinder.find = null;
    }
  }

  private loadUnits(code: string): readonly LoadedUnit[] {
    let units = this.unitsByCode.get(code);
    if (!units) {
      units = (JSON.parse(code) as CodeUnit[]).map(({ source, javaScript }) => {
        const build = evaluate(`${javaScript}\n//# sourceURL=wagewright-unit-${this.units.length}`);
        const unit = { source, body: (build as (library: object, support: object) => Body)(library, this.support) };
        this.units.push(unit);
        return unit;
      });
      this.unitsByCode.set(code, units);
    }
    return units;
  }

  /** A script starts when it is first used after a reset, so that no employee sees another's state. */
  private exportsOf(name: string): ScriptExports {
    const { rule, target } = this.callee;
    const { regulationId } = rule;
    const key = `${regulationId} ${name}`;
    const known = this.scriptExports.get(key);
    if (known) return known;
    if (known === null) throw new ValueError(`Script ${name} is needed while it is still starting`);
    const script = this.plan.scripts.find(
      (candidate) => candidate.regulationId === regulationId && candidate.name === name,
    );
    const [unit] = script ? this.loadUnits(script.code) : [];
    if (!unit) throw new ValueError(`There is no script ${name}`);
    this.scriptExports.set(key, null);
    const exports = unit.body(target) as ScriptExports;
    this.scriptExports.set(key, exports);
    return exports;
  }

  /** Payroll Engine compiles each wage type, collector and case on its own, so each has its own static fields. */
  private scriptsFor(rule: Rule): RuleScripts {
    const owner = `${rule.regulationId} ${rule.place}`;
    const statics = this.staticStates.get(owner) ?? (new Map() as StaticState);
    this.staticStates.set(owner, statics);
    return new RuleScripts(this.linkedFor(rule), statics, this.support.script);
  }

  private linkedFor({ regulationId, function: ruleFunction }: Rule): LinkedScripts {
    const key = `${regulationId} ${ruleFunction}`;
    let linked = this.linkedScripts.get(key);
    if (!linked) {
      const scripts = this.plan.scripts
        .filter((script) => script.regulationId === regulationId && script.language === 'csharp')
        .filter((script) => scriptServes(script, ruleFunction))
        .flatMap(({ code }) => this.loadUnits(code))
        .map((unit) => this.loadCompiledScript(unit));
      linked = new LinkedScripts(ruleFunction, scripts);
      this.linkedScripts.set(key, linked);
    }
    return linked;
  }

  private loadCompiledScript(unit: LoadedUnit): CompiledScript {
    const script = this.compiledScripts.get(unit) ?? (unit.body(this.callee.target) as CompiledScript);
    this.compiledScripts.set(unit, script);
    return script;
  }

  private withSourceLine(error: unknown): unknown {
    const [, unit, line] = FRAME.exec(String((error as Partial<Error> | null)?.stack)) ?? [];
    const source = this.units[Number(unit)]?.source;
    return source === undefined ? error : new RuleFailure(error, source, Number(line));
  }
}
