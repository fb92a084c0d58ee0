import type { ApiType } from '@wagewright/rule-runtime';
import type { Syntax } from '../csharp/syntax';
import { bindType, identifierName, type TypeNames } from '../csharp/type-names';
import { ancestorNamed, type Type } from '../csharp/types';

const WITHOUT_MEMBERS = ['class', 'class?', 'notnull', 'default', 'new()'];

/** Its constraints are its bases. They are filled in later, since they may name the parameter itself. */
export interface TypeParameter extends Type {
  readonly written: string;
  readonly declared: ApiType & { kind: ApiType['kind']; bases: Type[] };
}

/** `ownerKey` keeps the names apart from those of other methods and classes. Variables count from `firstIndex`. */
export function declareTypeParameters(node: Syntax, ownerKey: string, firstIndex: number): TypeParameter[] {
  return (node.find('type_parameter_list')?.children ?? []).map((parameter, index) => {
    const written = identifierName(parameter.part('name'));
    const name = `${written}'${ownerKey}`;
    const declared: TypeParameter['declared'] = {
      kind: 'interface',
      name,
      modifiers: new Set(),
      typeParameters: [],
      bases: [],
      members: [],
      enumValues: new Map(),
      doc: '',
    };
    return { name, written, arguments: [], variable: `type${firstIndex + index}`, declared };
  });
}

export function constrain(parameters: readonly TypeParameter[], node: Syntax, names: TypeNames): void {
  for (const clause of node.all('type_parameter_constraints_clause')) {
    const parameter =
      parameters.find(({ written }) => written === identifierName(clause.first)) ??
      clause.first.refuse(`${clause.first.text} is not a type parameter here`);
    for (const constraint of clause.all('type_parameter_constraint')) {
      const text = constraint.text.replace(/\s/g, '');
      if (text === 'struct') parameter.declared.kind = 'struct';
      if (text === 'struct' || WITHOUT_MEMBERS.includes(text)) continue;
      const base = bindType(names, constraint.first);
      if (ancestorNamed(base, parameter.name)) constraint.refuse(`${parameter.written} cannot derive from itself`);
      parameter.declared.bases.push(base);
    }
  }
}
