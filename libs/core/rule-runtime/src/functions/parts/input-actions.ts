import type { CaseChangeRuleScope } from '@wagewright/engine';
import { type InputAction, inputActions, inputAttribute } from '../../api/input-attributes';
import { camelCase } from '../../api/notation';
import { generatedPart } from '../composition';
import type { FormAttributes } from './form-attributes';

type Needs = Pick<FormAttributes, 'setCaseFieldAttribute'>;

function actionMethod(action: InputAction): (this: Needs, field: string, value: unknown) => void {
  const attribute = inputAttribute(action.setting);
  if ('value' in action) {
    return function (field) {
      this.setCaseFieldAttribute(field, attribute, action.value);
    };
  }
  return function (field, value) {
    this.setCaseFieldAttribute(field, attribute, value);
  };
}

/** The actions that each set one attribute of a form's field, such as `setFieldValueLabel`. */
export const InputActions = generatedPart<CaseChangeRuleScope, Needs>(
  Object.fromEntries(inputActions.map((action) => [camelCase(action.name), { value: actionMethod(action) }])),
);
