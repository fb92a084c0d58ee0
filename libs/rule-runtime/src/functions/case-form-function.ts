import type { ValueStore } from '@wagewright/engine';
import { isJsonObject, type Json, type JsonObject, parseJson } from '@wagewright/values';
import { inputActions, inputAttribute } from '../api/input-attributes';
import { camelCase } from '../api/notation';
import { toJson } from '../values/plain-values';
import { CaseChangeFunction } from './case-functions';

const EDIT_INFO = inputAttribute('EditInfo');

/** The attribute holds a JSON object as text. */
function infosIn(attributes: ValueStore<Json>): JsonObject {
  const held = attributes.get(EDIT_INFO);
  const infos = typeof held === 'string' && held.trim() !== '' ? parseJson(held) : held;
  return isJsonObject(infos) ? infos : {};
}

/** What build and validate rules tell the form that shows a case. */
export class CaseFormFunction extends CaseChangeFunction {
  buildValid(): void {
    this.buildValidity(true);
  }

  buildInvalid(): void {
    this.buildValidity(false);
  }

  buildValidity(valid: boolean): void {
    this.setCaseAttribute(inputAttribute('Validity'), valid);
  }

  addInfo(name: string, value: unknown): void {
    this.setCaseAttribute(EDIT_INFO, JSON.stringify({ ...infosIn(this.case.attributes), [name]: toJson(value) }));
  }

  removeInfo(name: string): void {
    const others = Object.entries(infosIn(this.case.attributes)).filter(([key]) => key !== name);
    this.setCaseAttribute(EDIT_INFO, others.length === 0 ? null : JSON.stringify(Object.fromEntries(others)));
  }
}

for (const action of inputActions) {
  Object.defineProperty(CaseFormFunction.prototype, camelCase(action.name), {
    value(this: CaseFormFunction, field: string, given: unknown): void {
      this.setCaseFieldAttribute(field, inputAttribute(action.setting), 'value' in action ? action.value : given);
    },
  });
}
