import { asScriptType } from '../scripts/script-type';
import { assign } from './assignments';
import type { Binder } from './binder';
import { bindArguments, chooseOverload, emitCall, requireOverload } from './calls';
import { emitDefault } from './literals';
import { bindProperty } from './members';
import { type OpenOperand, scriptSupport, type Value } from './operands';
import type { Match } from './overloads';
import { indexerPlace, propertyPlace } from './places';
import { isVisible } from './script-calls';
import type { Syntax } from './syntax';
import { bindType } from './type-names';
import {
  findDeclaration,
  isValueType,
  type Member,
  membersNamed,
  named,
  ownMembersOf,
  type Type,
  typeText,
  withoutNull,
} from './types';
import { bindValue } from './values';

/** Two filters of reports are named like an enum and a static class, of which nothing can be created. */
const FILTERS_BY_NAMESAKE = new Map(['Month', 'Date'].map((name) => [name, named(`${name}Filter`)]));

export function visibleConstructors(binder: Binder, type: Type): Member[] {
  return ownMembersOf(type).filter((member) => member.kind === 'constructor' && isVisible(binder, member));
}

function bindInitializerEntry(binder: Binder, created: Value, entry: Syntax): Value {
  const { type } = created;
  if (entry.type !== 'assignment_expression') {
    const items = entry.type === 'initializer_expression' ? entry.children : [entry];
    const given = items.map((item) => ({ name: null, operand: binder.expression(item) }));
    const add = requireOverload(binder, `${typeText(type)}.Add`, membersNamed(type, 'Add', 'method'), given, entry);
    return emitCall(binder, add, created, entry);
  }
  const [left, right] = [entry.part('left'), entry.part('right')];

  if (right.type === 'initializer_expression') {
    if (left.type !== 'identifier')
      right.refuse('A nested initialiser is not supported after an index; write new before it');
    return withInitializer(binder, bindProperty(binder, { type, value: created }, left), right);
  }
  const indexer = (): Match =>
    requireOverload(
      binder,
      `${typeText(type)}[]`,
      membersNamed(type, 'this', 'indexer'),
      bindArguments(binder, left),
      left,
    );
  const place =
    left.type === 'identifier'
      ? propertyPlace(binder, { type, value: created }, left)
      : indexerPlace(binder, created, indexer(), left);
  return assign(binder, place, binder.expression(right), right);
}

function initialized(binder: Binder, created: Value, node: Syntax): Value {
  return withInitializer(binder, created, node.find('initializer_expression'));
}

/** `record with { Name = value }` sets properties of a copy. */
export function bindWith(binder: Binder, node: Syntax): Value {
  const { type, code } = bindValue(binder, node.first);
  if (!asScriptType(type)?.isRecord) node.refuse(`with is only supported for records, and this is ${typeText(type)}`);
  const copying = binder.withValues([scriptSupport('copy', code)], (name) => {
    const value = { type, code: name, isBeingCreated: true };
    const steps = node
      .all('with_initializer')
      .map(
        ({ first, last }) =>
          assign(binder, propertyPlace(binder, { type, value }, first), binder.expression(last), last).code,
      );
    return [...steps, name].join(', ');
  });
  return { type, code: copying };
}

function withInitializer(binder: Binder, created: Value, initializer: Syntax | undefined): Value {
  if (!initializer) return created;
  const code = binder.withValues([created.code], (name) => {
    const steps = initializer.children.map(
      (entry) => bindInitializerEntry(binder, { ...created, code: name, isBeingCreated: true }, entry).code,
    );
    return [...steps, name].join(', ');
  });
  return { ...created, code };
}

function create(binder: Binder, constructor: Match, node: Syntax): Value {
  const { owner } = constructor.member;
  if (findDeclaration(owner)?.modifiers.has('abstract')) node.refuse(`${typeText(owner)} is abstract`);
  return initialized(binder, emitCall(binder, constructor, null, node), node);
}

/** `new T()`. */
function createPlain(binder: Binder, type: Type, node: Syntax): Value {
  return initialized(binder, { type, code: scriptSupport('createPlain', binder.typeArgument(type)) }, node);
}

export function bindNew(binder: Binder, node: Syntax): Value {
  const written = bindType(binder.typeNames, node.part('type'));
  const type = FILTERS_BY_NAMESAKE.get(written.name) ?? written;
  const given = bindArguments(binder, node.optional('arguments'));
  if (type.variable && given.length === 0) return createPlain(binder, type, node);
  if (isValueType(type) && given.length === 0) return { type, code: emitDefault(binder, type) };
  return create(
    binder,
    requireOverload(binder, `new ${typeText(type)}`, visibleConstructors(binder, type), given, node),
    node,
  );
}

export function bindTargetTypedNew(binder: Binder, node: Syntax): OpenOperand {
  const given = bindArguments(binder, node.find('argument_list'));
  return {
    description: 'new(…)',
    convertTo(type) {
      if (type.variable && given.length === 0) return { cost: 0, emit: () => createPlain(binder, type, node).code };
      if (isValueType(type) && given.length === 0)
        return { cost: 0, emit: () => emitDefault(binder, withoutNull(type)) };
      const constructor = chooseOverload(binder, visibleConstructors(binder, withoutNull(type)), { given }, node);
      return constructor && { cost: 0, emit: () => create(binder, constructor, node).code };
    },
  };
}
