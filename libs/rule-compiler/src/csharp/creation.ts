import { assign, indexerPlace, propertyPlace } from './assignments';
import type { Binder } from './binder';
import { bindArguments, chooseOverload, emitCall, refuseArguments } from './calls';
import { commonType } from './choices';
import { conversionOf, convert } from './conversions';
import { bindExpression } from './expressions';
import { defaultOf } from './literals';
import { type OpenOperand, type Operand, scriptSupport, support, type Value } from './operands';
import type { Argument, Match } from './overloads';
import { NO_ITEMS } from './repairs';
import { isVisible } from './script-calls';
import type { Syntax } from './syntax';
import { bindType } from './type-names';
import {
  declarationOf,
  INT,
  itemTypeOf,
  type Member,
  membersNamed,
  named,
  ownMembersOf,
  type Type,
  typeText,
  withoutNull,
} from './types';

const LISTS = ['Array', 'List', 'IList', 'IEnumerable'];

export function constructorsOf(binder: Binder, type: Type): Member[] {
  return ownMembersOf(type).filter((member) => member.kind === 'constructor' && isVisible(binder, member));
}

export function matchOf(binder: Binder, name: string, members: Member[], given: Argument[], node: Syntax): Match {
  if (members.length === 0) node.refuse(`${name} does not exist`);
  return chooseOverload(binder, members, { given }, node) ?? refuseArguments(name, members, given, node);
}

function bindInitializerEntry(binder: Binder, created: Value, entry: Syntax): Value {
  const { type } = created;
  if (entry.type !== 'assignment_expression') {
    const items = entry.type === 'initializer_expression' ? entry.children : [entry];
    const given = items.map((item) => ({ name: null, operand: bindExpression(binder, item) }));
    const add = matchOf(binder, `${typeText(type)}.Add`, membersNamed(type, 'Add', 'method'), given, entry);
    return emitCall(binder, add, created, entry);
  }
  const [left, right] = [entry.part('left'), entry.part('right')];
  if (right.type === 'initializer_expression')
    right.refuse('A nested initialiser is not supported; write new before it');
  const indexer = (): Match =>
    matchOf(binder, `${typeText(type)}[]`, membersNamed(type, 'this', 'indexer'), bindArguments(binder, left), left);
  const place =
    left.type === 'identifier'
      ? propertyPlace(binder, { type, value: created }, left)
      : indexerPlace(binder, created, indexer(), left);
  return assign(binder, place, bindExpression(binder, right), right);
}

function initialized(binder: Binder, created: Value, node: Syntax): Value {
  const initializer = node.find('initializer_expression');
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
  if (declarationOf(owner)?.modifiers.has('abstract')) node.refuse(`${typeText(owner)} is abstract`);
  return initialized(binder, emitCall(binder, constructor, null, node), node);
}

/** `new T()`. */
function createPlain(binder: Binder, type: Type, node: Syntax): Value {
  return initialized(binder, { type, code: scriptSupport('createPlain', binder.typeArgument(type)) }, node);
}

export function bindNew(binder: Binder, node: Syntax): Value {
  const type = bindType(binder.typeNames, node.part('type'));
  const given = bindArguments(binder, node.optional('arguments'));
  if (type.variable && given.length === 0) return createPlain(binder, type, node);
  return create(binder, matchOf(binder, `new ${typeText(type)}`, constructorsOf(binder, type), given, node), node);
}

export function bindTargetTypedNew(binder: Binder, node: Syntax): OpenOperand {
  const given = bindArguments(binder, node.find('argument_list'));
  return {
    description: 'new(…)',
    convertTo(type) {
      if (type.variable && given.length === 0) return { cost: 0, emit: () => createPlain(binder, type, node).code };
      const constructor = chooseOverload(binder, constructorsOf(binder, withoutNull(type)), { given }, node);
      return constructor && { cost: 0, emit: () => create(binder, constructor, node).code };
    },
  };
}

/** Arrays and lists are both JavaScript arrays. */
function listOf(binder: Binder, items: readonly Operand[]): OpenOperand {
  return {
    description: '[…]',
    convertTo(type) {
      const itemType = LISTS.includes(type.name) ? itemTypeOf(type) : undefined;
      const conversions = items.flatMap((item) => (itemType && conversionOf(binder, item, itemType)) ?? []);
      if (!itemType || conversions.length < items.length) return null;
      const cost = Math.max(0, ...conversions.map((conversion) => conversion.cost));
      return { cost, emit: () => `[${conversions.map((conversion) => conversion.emit()).join(', ')}]` };
    },
  };
}

/** `[1, 2]`, or the `{ 1, 2 }` that initialises an array. */
export function bindCollection(binder: Binder, node: Syntax): OpenOperand {
  const written = node.children.filter(({ text }) => text !== NO_ITEMS);
  const unwrap = (item: Syntax): Syntax =>
    ['argument', 'collection_element', 'expression_element'].includes(item.type) ? unwrap(item.last) : item;
  return listOf(
    binder,
    written.map((item) => bindExpression(binder, unwrap(item))),
  );
}

export function bindArray(binder: Binder, node: Syntax): Value {
  const written = node.optional('type');
  const initializer = node.find('initializer_expression');
  const items = initializer?.children.map((item) => bindExpression(binder, item)) ?? [];
  const itemType = written ? bindType(binder.typeNames, written.first) : commonType(binder, items);
  if (!itemType) return node.refuse('The items have no common type; name it, as in new decimal[] { … }');
  const type = written ? bindType(binder.typeNames, written) : named('Array', itemType);
  if (initializer) return { type, code: convert(binder, listOf(binder, items), type, initializer) };
  const length = node.part('type').part('rank').first;
  const count = convert(binder, bindExpression(binder, length), INT, length);
  return { type, code: support('filledArray', count, defaultOf(binder, itemType)) };
}
