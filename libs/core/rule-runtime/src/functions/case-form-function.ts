import type { CaseScope, ValueStore } from '@wagewright/engine';
import { isJsonObject, type Json, type JsonObject, parseJson } from '@wagewright/values';
import { inputActions, inputAttribute } from '../api/input-attributes';
import { camelCase } from '../api/notation';
import { ArgumentException } from '../dotnet';
import { fromJson, toJson } from '../values/plain-values';
import { CaseChangeFunction } from './case-functions';

const EDIT_INFO = inputAttribute('EditInfo');

function removeAttribute(attributes: ValueStore<Json> | undefined, name: string): boolean {
  const wasThere = (attributes?.get(name) ?? null) !== null;
  attributes?.set(name, null);
  return wasThere;
}

/** The attribute holds a JSON object as text. */
function infosIn(attributes: ValueStore<Json>): JsonObject {
  const held = attributes.get(EDIT_INFO);
  const infos = typeof held === 'string' && held.trim() !== '' ? parseJson(held) : held;
  return isJsonObject(infos) ? infos : {};
}

/** The attributes of a change, by which build and validate rules steer the form that shows it. */
export class CaseFormFunction extends CaseChangeFunction {
  setCaseAttribute(name: string, value: unknown): void {
    this.case.attributes.set(name, toJson(value));
  }

  setNamedCaseAttribute(caseName: string, name: string, value: unknown): void {
    this.caseNamed(caseName).attributes.set(name, toJson(value));
  }

  removeCaseAttribute(name: string): boolean {
    return removeAttribute(this.case.attributes, name);
  }

  removeNamedCaseAttribute(caseName: string, name: string): boolean {
    return removeAttribute(this.caseNamed(caseName).attributes, name);
  }

  override getCaseFieldAttribute(name: string, attribute: string): unknown {
    return fromJson(this.field(name)?.attributes.get(attribute) ?? null);
  }

  override getCaseValueAttribute(name: string, attribute: string): unknown {
    return fromJson(this.field(name)?.valueAttributes.get(attribute) ?? null);
  }

  setCaseFieldAttribute(name: string, attribute: string, value: unknown): void {
    this.field(name)?.attributes.set(attribute, toJson(value));
  }

  setCaseValueAttribute(name: string, attribute: string, value: unknown): void {
    this.field(name)?.valueAttributes.set(attribute, toJson(value));
  }

  removeCaseFieldAttribute(name: string, attribute: string): boolean {
    return removeAttribute(this.field(name)?.attributes, attribute);
  }

  removeCaseValueAttribute(name: string, attribute: string): boolean {
    return removeAttribute(this.field(name)?.valueAttributes, attribute);
  }

  showCaseField(name: string): void {
    this.setCaseFieldAttribute(name, 'input.hidden', false);
  }

  hideCaseField(name: string): void {
    this.setCaseFieldAttribute(name, 'input.hidden', true);
  }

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

  private caseNamed(caseName: string): CaseScope {
    const named = this.scope.change.caseNamed(caseName);
    if (!named) throw new ArgumentException(`There is no case ${caseName}`);
    return named;
  }
}

for (const action of inputActions) {
  Object.defineProperty(CaseFormFunction.prototype, camelCase(action.name), {
    value(this: CaseFormFunction, field: string, given: unknown): void {
      this.setCaseFieldAttribute(field, inputAttribute(action.setting), 'value' in action ? action.value : given);
    },
  });
}
