import { alignLines, Constants, stringLiteral } from '../emitted-code';
import { MAX_BINDING_STEPS } from '../limits';
import type { ScriptParameter } from '../scripts/parameters';
import { type Argument, type OpenOperand, type Operand, support, type Value } from './operands';
import { hasTypeParameter, typeArgumentCode } from './runtime-types';
import type { Syntax } from './syntax';
import type { TypeNames } from './type-names';
import type { Member, Type } from './types';

interface Variable {
  readonly type: Type;
  readonly code: string;
  readonly isReadOnly: boolean;
  /** It was declared without a value, so reading it is checked. */
  readonly mayBeUnset: boolean;
}

export interface LocalFunction extends Member {
  readonly parameters: readonly ScriptParameter[];
}

/** The rule or lambda that is being bound. */
export interface Body {
  /** The statement for a `return`. */
  emitReturn(operand: Operand | null, node: Syntax): string;
  canBreak: boolean;
  canContinue: boolean;
  /** Inside a `catch`: the statement for a bare `throw`. */
  rethrow?: string;
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly functions = new Map<string, LocalFunction>();
  readonly declared: string[] = [];

  constructor(readonly outer: Scope | null) {}

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.outer?.find(name);
  }

  findFunction(name: string): LocalFunction | undefined {
    return this.functions.get(name) ?? this.outer?.findFunction(name);
  }

  /** Forgets the variables that `bind` declares, such as those of a pattern in one arm of a switch. */
  withTemporaryVariables<Result>(bind: () => Result): Result {
    const known = new Set(this.variables.keys());
    const result = bind();
    for (const name of [...this.variables.keys()]) if (!known.has(name)) this.variables.delete(name);
    return result;
  }

  /** Patterns and `out` declare variables inside expressions, so all are declared at the top of their block. */
  get declaration(): string {
    return this.declared.length === 0 ? '' : `let ${this.declared.join(', ')}; `;
  }
}

/** Where the code stands: in a rule, or in one member of a script. */
export interface BindingContext {
  readonly notation: 'csharp' | 'actions' | 'script';
  readonly typeNames: TypeNames;
  /** The class of `this`. */
  readonly ownType: Type;
  readonly isStatic?: boolean;
  /** In a constructor or an `init` accessor. */
  readonly isConstructing?: boolean;
}

/** What the binders of one rule or script share. */
export class Unit {
  readonly constants = new Constants();
  steps = 0;

  /** The JavaScript of a `CodeUnit`. */
  finish(run: string): string {
    return alignLines(`(library) => { 'use strict'; ${this.constants.declarations}return ${run}; }`);
  }
}

/**
 * The functions that bind any node of a kind. Expressions and statements contain each other, so the module of one
 * construct binds its children through the binder, and imports none of these.
 */
export interface Dispatch {
  expression(binder: Binder, node: Syntax): Operand;
  outArgument(binder: Binder, node: Syntax): OpenOperand;
  statement(binder: Binder, node: Syntax): string;
  statements(binder: Binder, nodes: readonly Syntax[]): string;
}

/** What is known while one rule or member is bound. */
export class Binder {
  readonly notation: BindingContext['notation'];
  readonly typeNames: TypeNames;
  readonly ownType: Type;
  readonly isStatic: boolean;
  readonly isConstructing: boolean;
  scope = new Scope(null);
  /** In actions: the call of a function that a TypeScript script exports, or null if none has this name. */
  callExported?: (name: Syntax, given: readonly Argument[]) => Value | null;
  private names = 0;

  constructor(
    private readonly dispatch: Dispatch,
    setting: BindingContext,
    public body: Body,
    private readonly unit = new Unit(),
  ) {
    this.notation = setting.notation;
    this.typeNames = setting.typeNames;
    this.ownType = setting.ownType;
    this.isStatic = setting.isStatic ?? false;
    this.isConstructing = setting.isConstructing ?? false;
  }

  get isExhausted(): boolean {
    return this.unit.steps > MAX_BINDING_STEPS;
  }

  expression(node: Syntax): Operand {
    return this.dispatch.expression(this, node);
  }

  outArgument(node: Syntax): OpenOperand {
    return this.dispatch.outArgument(this, node);
  }

  statement(node: Syntax): string {
    return this.dispatch.statement(this, node);
  }

  statements(nodes: readonly Syntax[]): string {
    return this.dispatch.statements(this, nodes);
  }

  step(node: Syntax): void {
    this.unit.steps += 1;
    if (this.isExhausted) node.refuse('The rule is too involved; take lambdas out of other lambdas');
  }

  freshName(): string {
    this.names += 1;
    return `v${this.names}`;
  }

  declare(node: Syntax, type: Type, traits: Partial<Variable> = {}): Variable {
    const name = node.text.replace(/^@/, '');
    if (this.scope.variables.has(name) && name !== '_') node.refuse(`The variable ${name} is already declared`);
    const variable = { type, code: this.freshName(), isReadOnly: false, mayBeUnset: false, ...traits };
    this.scope.variables.set(name, variable);
    if (traits.code === undefined) this.scope.declared.push(variable.code);
    return variable;
  }

  within<Result>(scope: Scope, body: Body, bind: () => Result): Result {
    const outer = { scope: this.scope, body: this.body };
    Object.assign(this, { scope, body });
    try {
      return bind();
    } finally {
      Object.assign(this, outer);
    }
  }

  /** A JavaScript block with its own variables. */
  block(bind: () => string, body = this.body): string {
    const scope = new Scope(this.scope);
    const code = this.within(scope, body, bind);
    return `{ ${scope.declaration}${code} }`;
  }

  /** Evaluates the values once and in order, for code that uses them twice or in another order. */
  withValues(codes: readonly string[], use: (...names: string[]) => string): string {
    const names = codes.map(() => this.freshName());
    return `((${names.join(', ')}) => (${use(...names)}))(${codes.join(', ')})`;
  }

  /** Code that gives null for a null value, and otherwise runs `use` on it. */
  unlessNull(code: string, use: (name: string) => string): string {
    return this.withValues([code], (name) => `${name} === null ? null : ${use(name)}`);
  }

  decimal(text: string): string {
    return this.unit.constants.intern(support('parseDecimal', stringLiteral(text)));
  }

  /** C# writes text in the tenant's culture, and actions in the invariant one. */
  toText(code: string, format = 'null'): string {
    return support(this.notation === 'actions' ? 'toText' : 'toLocalText', code, format);
  }

  typeArgument(type: Type): string {
    const code = typeArgumentCode(type);
    return hasTypeParameter(type) ? code : this.unit.constants.intern(code);
  }

  finish(statements: string): string {
    return this.unit.finish(`(target) => { ${this.scope.declaration}${statements} }`);
  }
}
