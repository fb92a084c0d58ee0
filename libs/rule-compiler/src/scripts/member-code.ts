import { scriptKeys } from '@wagewright/rule-runtime';
import { Binder, Scope, type Unit } from '../csharp/binder';
import { convert } from '../csharp/conversions';
import { bindExpression, bindThrow } from '../csharp/expressions';
import { defaultOf } from '../csharp/literals';
import { support } from '../csharp/operands';
import { isVisible } from '../csharp/script-calls';
import { bindEffect, bindStatement, returning } from '../csharp/statements';
import type { Syntax } from '../csharp/syntax';
import { membersOf, type Type, VOID } from '../csharp/types';
import { stringLiteral } from '../emitted-code';
import type { Definition } from './definitions';
import type { ScriptParameter } from './parameters';

/** What the members of one script share while they are emitted. */
export interface Emission {
  readonly unit: Unit;
  /** The primary constructors of all classes, by class name. */
  readonly primaries: ReadonlyMap<string, Definition>;
  define(key: string, code: string): void;
}

/** What kind of function is made for a member. */
interface Role {
  readonly result?: Type;
  readonly isConstructing?: boolean;
  /** It gets the object, to find the parameters of a primary constructor there, but has no `this`. */
  readonly isInitializer?: boolean;
}

export function typeVariablesOf(types: readonly Type[]): string[] {
  return types.flatMap(({ variable }) => variable ?? []);
}

/** Where an object keeps a parameter of its primary constructor. */
export function capturedParameter(className: string, name: string): string {
  return `target[${stringLiteral(`${className}|${name}`)}]`;
}

export function typeArgumentsOfTarget(className: string): string {
  return `target[${stringLiteral(scriptKeys.typeArguments(className))}]`;
}

/** Builds one JavaScript function for a method, accessor, constructor or initialiser. */
export class MemberCode {
  readonly binder: Binder;
  readonly parameterNames: string[] = [];
  private readonly head: string[];
  private readonly result: Type;
  private readonly outs: { readonly variable: string; readonly setter: string; readonly type: Type }[] = [];
  private prologue = '';

  constructor(
    emission: Emission,
    private readonly definition: Definition,
    role: Role = {},
  ) {
    const { member, names, part, typeParameters } = definition;
    const { owner } = part;
    const isConstructor = member.kind === 'constructor';
    const hasTarget = isConstructor || !member.modifiers.has('static');
    this.result = !role.result || role.result.name === 'void' ? VOID : role.result;
    this.binder = new Binder(
      {
        notation: 'script',
        typeNames: names,
        ownType: owner.type,
        isStatic: !hasTarget || role.isInitializer,
        isConstructing: role.isConstructing,
      },
      {
        emitReturn: (operand, node) => returning(this.binder, this.result)(operand, node),
        canBreak: false,
        canContinue: false,
      },
      emission.unit,
    );

    const ownerTypes = typeVariablesOf(owner.parameters);
    const getsOwnerTypes = isConstructor || !hasTarget;
    this.head = [
      ...(hasTarget ? ['target'] : []),
      ...(getsOwnerTypes ? ownerTypes : []),
      ...typeVariablesOf(typeParameters),
    ];
    if (!getsOwnerTypes && ownerTypes.length > 0) {
      this.prologue = `const [${ownerTypes.join(', ')}] = ${typeArgumentsOfTarget(owner.name)}; `;
    }
    if (hasTarget) this.declareCaptured(emission.primaries.get(owner.name), role);
    this.binder.scope = new Scope(this.binder.scope);
  }

  /** An `out` parameter arrives as a function, which gets the variable's value at the end. */
  declareParameters(parameters: readonly ScriptParameter[]): this {
    for (const { nameNode, type, mode } of parameters) {
      const name = this.binder.freshName();
      this.parameterNames.push(name);
      if (mode === 'out') this.outs.push({ variable: this.binder.declare(nameNode, type).code, setter: name, type });
      else this.binder.declare(nameNode, type, { code: name });
    }
    return this;
  }

  /** The `value` of a setter. */
  declareValue(type: Type): string {
    const code = this.binder.freshName();
    this.binder.scope.variables.set('value', { type, code, isReadOnly: false, mayBeUnset: false });
    this.parameterNames.push(code);
    return code;
  }

  /** A block, or the expression after `=>`. */
  bindBody(body: Syntax): string {
    const { binder, result } = this;
    if (body.type === 'block') {
      const ending =
        result === VOID ? '' : `${support('endWithoutValue', stringLiteral(this.definition.member.name))};`;
      return `${bindStatement(binder, body)} ${ending}`;
    }
    const expression = body.first;
    if (result !== VOID) return this.bindResult(expression);
    const effect =
      expression.type === 'throw_expression' ? bindThrow(binder, expression) : bindEffect(binder, expression);
    return `${expression.mark}${effect};`;
  }

  bindResult(expression: Syntax): string {
    const { binder, result } = this;
    return `${expression.mark}return (${convert(binder, bindExpression(binder, expression), result, expression)});`;
  }

  finish(statements: string): string {
    const { binder, outs } = this;
    const starts = outs.map(({ variable, type }) => `${variable} = ${defaultOf(binder, type)}; `).join('');
    const ends = outs.map(({ variable, setter }) => `${setter}(${variable});`).join(' ');
    const body = outs.length === 0 ? statements : `${starts}try { ${statements} } finally { ${ends} }`;
    const parameters = [...this.head, ...this.parameterNames].join(', ');
    return `(${parameters}) => { ${this.prologue}${binder.scope.declaration}${body} }`;
  }

  /** In an initialiser the parameters of a primary constructor hide members. Elsewhere members hide them. */
  private declareCaptured(primary: Definition | undefined, { isInitializer }: Role): void {
    if (!primary) return;
    const { binder } = this;
    const members = membersOf(binder.ownType).filter((member) => isVisible(binder, member));
    for (const { name, nameNode, type } of primary.member.parameters) {
      if (!isInitializer && members.some((member) => member.name === name)) continue;
      binder.declare(nameNode, type, { code: capturedParameter(binder.ownType.name, name) });
    }
  }
}
