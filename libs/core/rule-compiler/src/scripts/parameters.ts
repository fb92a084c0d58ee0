import type { ApiParameter } from '@wagewright/rule-runtime';
import { hasTypeParameter } from '../csharp/runtime-types';
import type { Syntax } from '../csharp/syntax';
import { bindType, identifierName, type TypeNames } from '../csharp/type-names';

export interface ScriptParameter extends ApiParameter {
  readonly nameNode: Syntax;
  /** The default, if it takes code to work it out. */
  readonly defaultNode: Syntax | null;
}

/** The grammar gives a `params` parameter no node of its own, so the list is read by its commas. */
function splitParameters(list: Syntax | undefined): Syntax[][] {
  const groups: Syntax[][] = [[]];
  for (const part of list?.parts.slice(1, -1) ?? []) {
    if (part.type === ',') groups.push([]);
    else groups.at(-1)?.push(...(part.type === 'parameter' ? part.parts : [part]));
  }
  return groups.filter((pieces) => pieces.length > 0);
}

function parameterMode(pieces: readonly Syntax[]): ApiParameter['mode'] {
  const [word, other] = pieces.filter(({ type }) => type === 'modifier' || type === 'params');
  if (other) other.refuse(`${other.text} parameters are not supported`);
  if (!word) return 'value';
  const mode = (['this', 'params', 'out'] as const).find((known) => known === word.text);
  return mode ?? word.refuse(`${word.text} parameters are not supported`);
}

export function readParameters(list: Syntax | undefined, names: TypeNames): ScriptParameter[] {
  return splitParameters(list).map((pieces) => {
    const inRole = (role: string): Syntax =>
      pieces.find((piece) => piece.role === role) ?? (list as Syntax).refuse(`A parameter lacks its ${role}`);
    const [nameNode, type, mode] = [inRole('name'), bindType(names, inRole('type')), parameterMode(pieces)];
    if (mode === 'params' && type.name !== 'Array') nameNode.refuse('params is only supported for an array');
    const written = pieces.some((piece) => piece.type === '=') ? pieces.at(-1) : undefined;
    const isTypeDefault =
      written &&
      (/^(null|default)$/.test(written.text) || (hasTypeParameter(type) && written.type === 'default_expression'));
    return {
      name: identifierName(nameNode),
      type,
      mode,
      defaultValue: isTypeDefault ? 'default' : (written?.text ?? null),
      nameNode,
      defaultNode: isTypeDefault ? null : (written ?? null),
    };
  });
}
