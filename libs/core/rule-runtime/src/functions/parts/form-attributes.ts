import type { CaseChangeRuleScope, CaseScope, ValueStore } from '@wagewright/engine';
import { isJsonObject, type Json, type JsonObject, parseJson } from '@wagewright/values';
import { inputAttribute } from '../../api/input-attributes';
import { ArgumentException } from '../../dotnet';
import { fromJson, toJson } from '../../values/plain-values';
import { functionPart } from '../composition';
import type { PendingChange } from './pending-change';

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

type Needs = Pick<PendingChange, 'field'>;

/** The attributes of a change, by which build and validate rules steer the form that shows it. */
export class FormAttributes extends functionPart<CaseChangeRuleScope, Needs>() {
  /** A change's own attributes take the place of the stored ones. */
  static readonly overrides = ['getCaseFieldAttribute', 'getCaseValueAttribute'];

  setCaseAttribute(name: string, value: unknown): void {
    this.scope.change.case.attributes.set(name, toJson(value));
  }

  setNamedCaseAttribute(caseName: string, name: string, value: unknown): void {
    this.caseNamed(caseName).attributes.set(name, toJson(value));
  }

  removeCaseAttribute(name: string): boolean {
    return removeAttribute(this.scope.change.case.attributes, name);
  }

  removeNamedCaseAttribute(caseName: string, name: string): boolean {
    return removeAttribute(this.caseNamed(caseName).attributes, name);
  }

  getCaseFieldAttribute(name: string, attribute: string): unknown {
    return fromJson(this.field(name)?.attributes.get(attribute) ?? null);
  }

  getCaseValueAttribute(name: string, attribute: string): unknown {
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
    this.setCaseAttribute(
      EDIT_INFO,
      JSON.stringify({ ...infosIn(this.scope.change.case.attributes), [name]: toJson(value) }),
    );
  }

  removeInfo(name: string): void {
    const others = Object.entries(infosIn(this.scope.change.case.attributes)).filter(([key]) => key !== name);
    this.setCaseAttribute(EDIT_INFO, others.length === 0 ? null : JSON.stringify(Object.fromEntries(others)));
  }

  private caseNamed(caseName: string): CaseScope {
    const named = this.scope.change.caseNamed(caseName);
    if (!named) throw new ArgumentException(`There is no case ${caseName}`);
    return named;
  }
}
