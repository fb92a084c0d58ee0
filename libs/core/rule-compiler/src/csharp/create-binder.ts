import { bindOut } from './assignments';
import { Binder, type Body, type Dispatch, type BindingContext, type Unit } from './binder';
import { bindExpression } from './expressions';
import { bindStatement, bindStatements } from './statements';

const dispatch: Dispatch = {
  expression: bindExpression,
  outArgument: bindOut,
  statement: bindStatement,
  statements: bindStatements,
};

export function createBinder(setting: BindingContext, body: Body, unit?: Unit): Binder {
  return new Binder(dispatch, setting, body, unit);
}
