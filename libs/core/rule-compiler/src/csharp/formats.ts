import { formatFaultOf } from '@wagewright/rule-runtime';
import { textIn } from './literals';
import { Syntax } from './syntax';
import { isEnum, type Type, withoutNull } from './types';

/** A format that would fail in a payrun is refused now. */
export function checkFormatText(type: Type, format: string, node: Syntax): void {
  const plain = withoutNull(type);
  const fault = isEnum(plain) ? 'Formats for enums are not supported' : formatFaultOf(plain.name, format);
  if (fault) node.refuse(fault);
}

export function checkFormat(type: Type, argument: Syntax | undefined): void {
  if (argument && /^(verbatim_)?string_literal$/.test(argument.type)) checkFormatText(type, textIn(argument), argument);
}
