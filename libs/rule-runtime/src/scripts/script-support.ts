import { type Instant, ValueError } from '@wagewright/values';
import type { Exception, TypeArgument } from '../dotnet';
import { ruleSupport } from '../dotnet/rule-support';
import { BaseFunction } from '../functions/base-function';
import { runningRule, runningScripts } from '../running-rule';
import { scriptKeys } from './compiled-script';
import { callExported } from './exported-calls';
import { CLASS, type Fields, isScriptObject, type ScriptObject, shownName } from './script-object';

const { present } = ruleSupport;

function lineageOf(value: unknown): readonly string[] {
  if (isScriptObject(value)) return value[CLASS].lineage;
  return value instanceof BaseFunction ? runningScripts().linked.functionLineage : [];
}

/** What the library calls on any object, led to the overrides of `ToString` and `Equals`. */
const objectMethods = {
  toString(this: ScriptObject): unknown {
    const { name, lineage } = this[CLASS];
    const override = runningScripts().linked.findOverride(lineage, 'object|ToString');
    return override ? (override(this) ?? '') : shownName(name);
  },
  equals(this: ScriptObject, other: unknown): unknown {
    const override = runningScripts().linked.findOverride(this[CLASS].lineage, 'object|Equals');
    return override ? override(this, other) : this === other;
  },
};

/** What compiled code calls to use scripts. It is in the library as `Scripts`, and not in the API table. */
export const scriptSupport = {
  callStatic: (key: string, ...values: unknown[]): unknown => runningScripts().linked.member(key)(...values),
  call: (key: string, target: unknown, ...values: unknown[]): unknown =>
    runningScripts().linked.member(key)(present(target), ...values),
  callVirtual: (slot: string, target: unknown, ...values: unknown[]): unknown =>
    runningScripts().linked.override(lineageOf(present(target)), slot)(target, ...values),
  /** `base.Member`, where the lineage is the base class's. */
  callInherited: (lineage: readonly string[], slot: string, ...values: unknown[]): unknown =>
    runningScripts().linked.override(lineage, slot)(...values),
  callExported,

  /** An object for a constructor to work on. Fields that it lacks are read as their type's default. */
  allocate(className: string): object {
    const part = runningScripts().linked.classNamed(className);
    return Object.assign(part.exception ? new part.exception() : {}, objectMethods, { [CLASS]: part });
  },
  /** `new T()`. */
  createPlain(type: TypeArgument): unknown {
    const create = runningScripts().linked.find(scriptKeys.plainCreation(type.name));
    if (!create) throw new ValueError(`new T() is only supported for a script's class, not ${shownName(type.name)}`);
    return create(...type.arguments);
  },
  /** The call of a base constructor that is the library's. */
  becomeException(target: Exception, { message, innerException }: Exception): void {
    Object.assign(target, { message, innerException });
  },
  initialize: (className: string, target: Fields): void => runningScripts().initialize(className, target, target),
  fieldsOfFunction: (target: unknown): Fields => runningScripts().fieldsOfFunction(target),
  staticsOf: (className: string): Fields => runningScripts().staticsOf(className),
  isInstance: (value: unknown, className: string): boolean => lineageOf(value).includes(className),
  clock: (): Instant | undefined => runningRule.scope?.payroll.now,
};

export type ScriptSupportName = keyof typeof scriptSupport;
