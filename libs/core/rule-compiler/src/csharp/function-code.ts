import { stringLiteral } from '../emitted-code';
import type { ScriptParameter } from '../scripts/parameters';
import type { Binder } from './binder';
import { convert } from './conversions';
import { emitDefault } from './literals';
import { support } from './operands';
import { Syntax } from './syntax';
import { type Type, VOID } from './types';
import { bindEffect, bindThrow } from './values';

/** The parameters and the body of one method, accessor or local function. */
export class FunctionCode {
  readonly parameterNames: string[] = [];
  private readonly outs: { readonly variable: string; readonly setter: string; readonly type: Type }[] = [];

  constructor(
    readonly binder: Binder,
    private readonly name: string,
    private readonly result: Type,
  ) {}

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

  /** A block, or the expression after `=>`. */
  bindBody(body: Syntax): string {
    const { binder, result } = this;
    if (body.type === 'block') {
      const ending = result === VOID ? '' : `${support('endWithoutValue', stringLiteral(this.name))};`;
      return `${binder.statement(body)} ${ending}`;
    }
    const expression = body.first;
    if (result !== VOID) return this.bindResult(expression);
    const effect =
      expression.type === 'throw_expression' ? bindThrow(binder, expression) : bindEffect(binder, expression);
    return `${expression.mark}${effect};`;
  }

  bindResult(expression: Syntax): string {
    const { binder, result } = this;
    return `${expression.mark}return (${convert(binder, binder.expression(expression), result, expression)});`;
  }

  withDeclarations(statements: string): string {
    const { binder, outs } = this;
    const starts = outs.map(({ variable, type }) => `${variable} = ${emitDefault(binder, type)}; `).join('');
    const ends = outs.map(({ variable, setter }) => `${setter}(${variable});`).join(' ');
    const body = outs.length === 0 ? statements : `${starts}try { ${statements} } finally { ${ends} }`;
    return binder.scope.declaration + body;
  }
}
