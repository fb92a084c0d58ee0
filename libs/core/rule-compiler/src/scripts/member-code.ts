import { scriptKeys } from '@wagewright/rule-runtime';
import { type Binder, Scope, type Unit } from '../csharp/binder';
import { createBinder } from '../csharp/create-binder';
import { FunctionCode } from '../csharp/function-code';
import { returning } from '../csharp/returns';
import { isVisible } from '../csharp/script-calls';
import { membersOf, type Type, VOID } from '../csharp/types';
import { stringLiteral } from '../emitted-code';
import type { Definition } from './definitions';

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

export function typeVariableNames(types: readonly Type[]): string[] {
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
export class MemberCode extends FunctionCode {
  private readonly head: string[];
  private prologue = '';

  constructor(emission: Emission, definition: Definition, role: Role = {}) {
    const { member, names, part, typeParameters } = definition;
    const { owner } = part;
    const isConstructor = member.kind === 'constructor';
    const hasTarget = isConstructor || !member.modifiers.has('static');
    const result = !role.result || role.result.name === 'void' ? VOID : role.result;
    const binder: Binder = createBinder(
      {
        notation: 'script',
        typeNames: names,
        ownType: owner.type,
        isStatic: !hasTarget || role.isInitializer,
        isConstructing: role.isConstructing,
      },
      {
        emitReturn: (operand, node) => returning(binder, result)(operand, node),
        canBreak: false,
        canContinue: false,
      },
      emission.unit,
    );
    super(binder, member.name, result);

    const ownerTypes = typeVariableNames(owner.parameters);
    const getsOwnerTypes = isConstructor || !hasTarget;
    this.head = [
      ...(hasTarget ? ['target'] : []),
      ...(getsOwnerTypes ? ownerTypes : []),
      ...typeVariableNames(typeParameters),
    ];
    if (!getsOwnerTypes && ownerTypes.length > 0) {
      this.prologue = `const [${ownerTypes.join(', ')}] = ${typeArgumentsOfTarget(owner.name)}; `;
    }
    if (hasTarget) this.declareCaptured(emission.primaries.get(owner.name), role);
    this.binder.scope = new Scope(this.binder.scope);
  }

  /** The `value` of a setter. */
  declareValue(type: Type): string {
    const code = this.binder.freshName();
    this.binder.scope.variables.set('value', { type, code, isReadOnly: false, mayBeUnset: false });
    this.parameterNames.push(code);
    return code;
  }

  finish(statements: string): string {
    const parameters = [...this.head, ...this.parameterNames].join(', ');
    return `(${parameters}) => { ${this.prologue}${this.withDeclarations(statements)} }`;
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
