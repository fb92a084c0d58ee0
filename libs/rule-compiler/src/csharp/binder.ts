import type { RuleFunction } from '@wagewright/values';
import { alignLines, Constants, stringLiteral } from '../emitted-code';
import { MAX_BINDING_STEPS } from '../limits';
import { type Operand, support } from './operands';
import type { Syntax } from './syntax';
import { declarationOf, isNullable, named, type Type, withoutNull } from './types';

export interface Variable {
  readonly type: Type;
  readonly code: string;
  readonly isReadOnly: boolean;
  /** It was declared without a value, so reading it is checked. */
  readonly mayBeUnset: boolean;
}

/** The rule or lambda that is being bound. */
export interface Body {
  /** The statement for a `return`. */
  emitReturn(operand: Operand | null, node: Syntax): string;
  canBreak: boolean;
  canContinue: boolean;
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly declared: string[] = [];

  constructor(readonly outer: Scope | null) {}

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.outer?.find(name);
  }

  /** Patterns and `out` declare variables inside expressions, so all are declared at the top of their block. */
  get declaration(): string {
    return this.declared.length === 0 ? '' : `let ${this.declared.join(', ')}; `;
  }
}

function typeArgumentOf(type: Type): object {
  const plain = withoutNull(type);
  const declaration = declarationOf(plain);
  return {
    name: plain.name,
    nullable: isNullable(type),
    arguments: plain.arguments.map(typeArgumentOf),
    enumValues: declaration?.kind === 'enum' ? Object.fromEntries(declaration.enumValues) : undefined,
  };
}

/** What is known while one rule is bound. */
export class Binder {
  readonly functionType: Type;
  scope = new Scope(null);
  private readonly constants = new Constants();
  private names = 0;
  private steps = 0;

  constructor(
    ruleFunction: RuleFunction,
    readonly notation: 'csharp' | 'actions',
    public body: Body,
  ) {
    this.functionType = named(`${ruleFunction}Function`);
  }

  step(node: Syntax): void {
    this.steps += 1;
    if (this.steps > MAX_BINDING_STEPS) node.refuse('The rule is too involved; take lambdas out of other lambdas');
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

  /** Null stays null. */
  unlessNull(code: string, use: (name: string) => string): string {
    return this.withValues([code], (name) => `${name} === null ? null : ${use(name)}`);
  }

  decimal(text: string): string {
    return this.constants.nameOf(support('parseDecimal', stringLiteral(text)));
  }

  typeArgument(type: Type): string {
    return this.constants.nameOf(JSON.stringify(typeArgumentOf(type)));
  }

  finish(statements: string): string {
    const run = `(target) => { ${this.scope.declaration}${statements} }`;
    return alignLines(`(library) => { 'use strict'; ${this.constants.declarations}return ${run}; }`);
  }
}
