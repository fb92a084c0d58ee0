import { parseJson } from '@wagewright/values';
import { defaultOf, type TypeArgument } from '../../dotnet';
import { ActionValue } from '../../values/action-value';
import { fromJson, toJson } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';
import type { InPayrun } from '../payrun-scope';

function toJsonText(value: unknown): string | null {
  const json = toJson(value);
  return json === null ? null : JSON.stringify(json);
}

/** Text that was stored bare is read as it is. */
function readJsonText(type: TypeArgument, text: string | null): unknown {
  const isJson = text !== null && (type.name === 'string' ? /^".*"$/s : /^\s*["{[]/).test(text);
  return valueOrDefault(type, isJson ? fromJson(parseJson(text)) : text, defaultOf(type));
}

/** The values that rules keep for later rules of the same job. */
export class RuntimeValues extends functionPart<InPayrun>() {
  hasPayrunRuntimeValue(key: string): boolean {
    return this.getPayrunRuntimeValue(key) !== null;
  }

  getPayrunRuntimeValue(key: string): string | null {
    return this.scope.payrun.payrunValues.get(key);
  }

  readPayrunRuntimeValue(type: TypeArgument, key: string): unknown {
    return readJsonText(type, this.getPayrunRuntimeValue(key));
  }

  setPayrunRuntimeValue(key: string, value: string | null): void {
    this.scope.payrun.payrunValues.set(key, value);
  }

  writePayrunRuntimeValue(key: string, value: unknown): void {
    this.setPayrunRuntimeValue(key, toJsonText(value));
  }

  hasEmployeeRuntimeValue(key: string): boolean {
    return this.getEmployeeRuntimeValue(key) !== null;
  }

  getEmployeeRuntimeValue(key: string): string | null {
    return this.scope.payrun.employeeValues.get(key);
  }

  readEmployeeRuntimeValue(type: TypeArgument, key: string): unknown {
    return readJsonText(type, this.getEmployeeRuntimeValue(key));
  }

  setEmployeeRuntimeValue(key: string, value: string | null): void {
    this.scope.payrun.employeeValues.set(key, value);
  }

  writeEmployeeRuntimeValue(key: string, value: unknown): void {
    this.setEmployeeRuntimeValue(key, toJsonText(value));
  }

  payrunValue(key: string): unknown {
    return this.readLoosely(this.getPayrunRuntimeValue(key));
  }

  employeeValue(key: string): unknown {
    return this.readLoosely(this.getEmployeeRuntimeValue(key));
  }

  getRuntimeValue(key: string): ActionValue {
    return new ActionValue(this.getEmployeeRuntimeValue(key));
  }

  setRuntimeValue(key: string, value: unknown): void {
    this.setEmployeeRuntimeValue(key, new ActionValue(value).asString);
  }

  removeRuntimeValue(key: string): void {
    this.setEmployeeRuntimeValue(key, null);
  }

  private readLoosely(text: string | null): unknown {
    try {
      return text === null ? null : fromJson(parseJson(text));
    } catch {
      return text;
    }
  }
}
