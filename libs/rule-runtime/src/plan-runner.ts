import type { Plan, Rule, RuleRunner, RuleScope } from '@wagewright/engine';
import { type Decimal, ValueError } from '@wagewright/values';
import type { CodeUnit } from './compiled-code';
import { RuleFailure } from './dotnet';
import { functionFor, library } from './library';
import { csharpAmount, decision, typescriptAmount } from './rule-answers';
import { runningRule } from './running-rule';
import { type Callee, callMethod, readProperty } from './typescript/bridge';
import { callExactly, globals } from './typescript/globals';
import { operators } from './typescript/operators';

type Body = (target: object) => unknown;
type Exports = Readonly<Record<string, unknown>>;

interface LoadedUnit {
  readonly source: string;
  readonly body: Body;
}

const FRAME = /wagewright-unit-(\d+):(\d+):/;
/** Called by another name, `eval` sees nothing but the globals. */
const evaluate: (code: string) => unknown = eval;

/** Runs the compiled rules of a plan. */
export class PlanRunner implements RuleRunner {
  private readonly units: LoadedUnit[] = [];
  private readonly unitsByCode = new Map<string, readonly LoadedUnit[]>();
  /** Null while a script is starting. */
  private readonly scriptExports = new Map<string, Exports | null>();
  private running: (Callee & { readonly regulationId: number | null }) | null = null;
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

  constructor(private readonly plan: Plan) {}

  resetState(): void {
    if (this.scriptExports.size > 0) this.scriptExports.clear();
  }

  decide(ruleId: number, scope: RuleScope): boolean | null {
    return this.run(ruleId, scope, decision);
  }

  calculate(ruleId: number, scope: RuleScope): Decimal | null {
    const isTypeScript = this.plan.rules[ruleId]?.language === 'typescript';
    return this.run(ruleId, scope, (answer, source) =>
      isTypeScript && source !== 'actions' ? typescriptAmount(answer) : csharpAmount(answer),
    );
  }

  perform(ruleId: number, scope: RuleScope): void {
    this.run(ruleId, scope, (answer) => answer ?? null);
  }

  private get callee(): NonNullable<PlanRunner['running']> {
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
    const target = functionFor(scope);
    this.running = { ruleFunction: rule.function, regulationId: rule.regulationId, target };
    runningRule.scope = scope;
    try {
      for (const { source, body } of this.unitsOf(rule.code)) {
        const answer = read(body(target), source);
        if (answer !== null) return answer;
      }
      return null;
    } catch (error) {
      throw this.located(error);
    } finally {
      this.running = null;
      runningRule.scope = null;
    }
  }

  private unitsOf(code: string): readonly LoadedUnit[] {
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
  private exportsOf(name: string): Exports {
    const { regulationId, target } = this.callee;
    const key = `${regulationId} ${name}`;
    const known = this.scriptExports.get(key);
    if (known) return known;
    if (known === null) throw new ValueError(`Script ${name} is needed while it is still starting`);
    const script = this.plan.scripts.find(
      (candidate) => candidate.regulationId === regulationId && candidate.name === name,
    );
    const [unit] = script ? this.unitsOf(script.code) : [];
    if (!unit) throw new ValueError(`There is no script ${name}`);
    this.scriptExports.set(key, null);
    const exports = unit.body(target) as Exports;
    this.scriptExports.set(key, exports);
    return exports;
  }

  private located(error: unknown): unknown {
    const [, unit, line] = FRAME.exec(String((error as Partial<Error> | null)?.stack)) ?? [];
    const source = this.units[Number(unit)]?.source;
    return source === undefined ? error : new RuleFailure(error, source, Number(line));
  }
}
