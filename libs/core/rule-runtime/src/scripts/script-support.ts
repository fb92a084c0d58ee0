import type { Instant } from '@wagewright/values';
import { isSameType } from '../dotnet/boxing';
import { ruleSupport } from '../dotnet/rule-support';
import type { TypeArgument } from '../dotnet/type-argument';
import { FunctionObject } from '../functions/function-object';
import { runningRule } from '../running-rule';
import { scriptKeys } from './compiled-script';
import { callExported } from './exported-calls';
import { areEqualRecords, recordText } from './records';
import { createPlain } from './reflection';
import { runningScripts } from './running-scripts';
import { CLASS, type Fields, isScriptObject, type ScriptObject, shownName } from './script-object';

const { present } = ruleSupport;

function classLineage(value: unknown): readonly string[] {
  if (isScriptObject(value)) return value[CLASS].lineage;
  return value instanceof FunctionObject ? runningScripts().linked.functionLineage : [];
}

/** What the library calls on any object, led to the overrides of `ToString` and `Equals`. */
const objectMethods = {
  toString(this: ScriptObject): unknown {
    const { name, lineage, record } = this[CLASS];
    const override = runningScripts().linked.findOverride(lineage, 'object|ToString');
    if (override) return override(this) ?? '';
    return record ? recordText(this) : shownName(name);
  },
  equals(this: ScriptObject, other: unknown): unknown {
    const override = runningScripts().linked.findOverride(this[CLASS].lineage, 'object|Equals');
    if (override) return override(this, other);
    return this[CLASS].record ? areEqualRecords(this, other) : this === other;
  },
};

/** What compiled code calls to use scripts. It is in the library as `Scripts`, and not in the API table. */
export const scriptSupport = {
  callStatic: (key: string, ...values: unknown[]): unknown => runningScripts().linked.member(key)(...values),
  call: (key: string, target: unknown, ...values: unknown[]): unknown =>
    runningScripts().linked.member(key)(present(target), ...values),
  callVirtual: (slot: string, target: unknown, ...values: unknown[]): unknown =>
    runningScripts().linked.override(classLineage(present(target)), slot)(target, ...values),
  /** `base.Member`, where the lineage is the base class's. */
  callInherited: (lineage: readonly string[], slot: string, ...values: unknown[]): unknown =>
    runningScripts().linked.override(lineage, slot)(...values),
  callExported,

  /** An object for a constructor to work on. Fields that it lacks are read as their type's default. */
  allocate(className: string): object {
    const part = runningScripts().linked.classNamed(className);
    return Object.assign(part.libraryBase ? new part.libraryBase() : {}, objectMethods, { [CLASS]: part });
  },
  copy: (record: object): object => ({ ...present(record) }),
  createPlain,
  /** The call of a base constructor that is the library's: the object takes on the state of one that it has made. */
  adoptBase(target: object, base: object): void {
    Object.assign(target, base, base instanceof Error ? { message: base.message } : {});
  },
  initialize: (className: string, target: Fields): void => runningScripts().initialize(className, target, target),
  fieldsOfFunction: (target: unknown): Fields => runningScripts().fieldsOfFunction(target),
  staticsOf: (className: string, ...typeArguments: TypeArgument[]): Fields =>
    runningScripts().staticsOf(className, typeArguments),
  /** An object knows the type arguments of its classes, and not those of its interfaces. */
  isInstance(value: unknown, className: string, ...typeArguments: TypeArgument[]): boolean {
    if (!classLineage(value).includes(className)) return false;
    const actual = (value as Fields)[scriptKeys.typeArguments(className)] as TypeArgument[] | undefined;
    return !actual || typeArguments.every((type, index) => isSameType(type, actual[index]));
  },
  clock: (): Instant | undefined => runningRule.scope?.payroll.now,
};

export type ScriptSupportName = keyof typeof scriptSupport;
