import { assign } from '../csharp/assignments';
import type { Binder, Unit } from '../csharp/binder';
import { emitCall, requireOverload } from '../csharp/calls';
import { createBinder } from '../csharp/create-binder';
import { visibleConstructors } from '../csharp/creation';
import { propertyPlace } from '../csharp/places';
import type { Syntax } from '../csharp/syntax';
import { dottedName, identifierName } from '../csharp/type-names';
import { ancestorNamed, type Type, typeText } from '../csharp/types';
import { type Attribute, parseAttributes } from './attributes';
import type { TypePart } from './script-type';

/** For code that stands in no member, and so has no statements. */
export function classBinder({ owner, names }: TypePart, unit: Unit): Binder {
  const body = { emitReturn: () => '', canBreak: false, canContinue: false };
  return createBinder({ notation: 'script', typeNames: names, ownType: owner.type, isStatic: true }, body, unit);
}

/** Undefined for an attribute that only describes the code. */
function findAttributeClass({ typeNames }: Binder, { name, node }: Attribute): Type | undefined {
  const written = node.part('name');
  const find = (typeName: string): Type | undefined =>
    written.type === 'qualified_name'
      ? typeNames.typeInNamespace(dottedName(written.first), typeName, [])
      : typeNames.typeNamed(typeName, []);
  return [find(`${name}Attribute`), find(name)].find((type) => type && ancestorNamed(type, 'Attribute'));
}

function emitAttribute(binder: Binder, type: Type, { node }: Attribute): string {
  const written = node.find('attribute_argument_list')?.children ?? [];
  const settings = written.map(({ last }) => last).filter((value) => value.type === 'assignment_expression');
  const given = written
    .filter(({ last }) => !settings.includes(last))
    .map((argument) => ({
      name: argument.children.length > 1 ? identifierName(argument.first) : null,
      operand: binder.expression(argument.last),
    }));
  const constructor = requireOverload(binder, typeText(type), visibleConstructors(binder, type), given, node);
  return binder.withValues([emitCall(binder, constructor, null, node).code], (code) => {
    const value = { type, code, isBeingCreated: true };
    const steps = settings.map(
      ({ first, last }) =>
        assign(binder, propertyPlace(binder, { type, value }, first), binder.expression(last), last).code,
    );
    return [...steps, code].join(', ');
  });
}

/** The objects for those attributes of a class or property that rules can ask for. */
export function emitAttributes(binder: Binder, declaration: Syntax): string[] {
  return parseAttributes(declaration).flatMap((attribute) => {
    const type = findAttributeClass(binder, attribute);
    return type ? emitAttribute(binder, type, attribute) : [];
  });
}
