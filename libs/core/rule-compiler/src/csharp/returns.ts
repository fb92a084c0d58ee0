import type { Binder, Body } from './binder';
import { convert } from './conversions';
import { type Type, VOID } from './types';

export function returning(binder: Binder, type: Type): Body['emitReturn'] {
  return (operand, node) => {
    if (operand && type === VOID) node.refuse('No value can be returned here');
    if (!operand && type !== VOID) node.refuse('return needs a value here; null gives none');
    return operand ? `return (${convert(binder, operand, type, node)});` : 'return;';
  };
}
