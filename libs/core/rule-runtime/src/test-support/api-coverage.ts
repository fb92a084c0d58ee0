import { parseExpression } from '@babel/parser';

/** The parameters of a function, or of the nearest constructor of a class. Null for one that is built into the engine. */
function parseParameters(implementation) {
  const text = Function.prototype.toString.call(implementation);
  if (text.endsWith('{ [native code] }')) return null;
  // A fragment uses `super` and private names without their class, which only error recovery lets pass.
  const parse = (code) => parseExpression(code, { errorRecovery: true });
  let node;
  try {
    node = parse(text);
  } catch {
    [node] = parse(`{ ${text} }`).properties;
  }
  if (node.type !== 'ClassExpression') return node.params;
  const constructor = node.body.body.find(({ kind }) => kind === 'constructor');
  return constructor?.params ?? (node.superClass ? parseParameters(Object.getPrototypeOf(implementation)) : []);
}

/** The least and the most arguments that a function takes. `length` alone ends at the first default. */
function arity(implementation) {
  const parameters = parseParameters(implementation);
  if (!parameters) return { least: implementation.length, most: implementation.length };
  return {
    least: parameters.findLastIndex(({ type }) => type !== 'AssignmentPattern' && type !== 'RestElement') + 1,
    most: parameters.at(-1)?.type === 'RestElement' ? Infinity : parameters.length,
  };
}

/** Each use of a member by compiled code: the name, and the number of arguments, which is null for a plain property. */
function listUses({ kind, modifiers, typeParameters, parameters, implementation, setter }) {
  const passesTarget = modifiers.has('native') && !modifiers.has('static');
  const typeCount = modifiers.has('erased') ? 0 : typeParameters.length;
  const count = Number(passesTarget) + Number(modifiers.has('clocked')) + typeCount + parameters.length;
  const read = { name: implementation, count: kind === 'property' && count === 0 ? null : count };
  return setter ? [read, { name: setter, count: kind === 'indexer' ? count + 1 : null, isWrite: true }] : [read];
}

function findDescriptor(holder, name) {
  return (
    holder && (Object.getOwnPropertyDescriptor(holder, name) ?? findDescriptor(Object.getPrototypeOf(holder), name))
  );
}

function findFault(descriptor, { count, isWrite }) {
  if (!descriptor) return 'is missing';
  const isFunction = typeof descriptor.value === 'function';
  if (count === null) {
    if (isFunction) return 'is a function, and the table has a property';
    return isWrite && !descriptor.set && !descriptor.writable ? 'cannot be set' : null;
  }
  if (!isFunction) return 'is no function';
  const { least, most } = arity(descriptor.value);
  if (count < least) return `needs ${least} arguments, and gets ${count}`;
  return count > most ? `takes ${most} arguments, and gets ${count}` : null;
}

/**
 * Where the library differs from the API table, such as `Math.abs takes 1 arguments, and gets 2`. A field exists only
 * on an object, so `samples` must hold an instance of each class that has fields.
 */
export function findMismatches(types, library, samples = []) {
  const mismatches = types.flatMap((type) => {
    const implementation = library[type.name];
    const prototype = implementation?.prototype;
    const instance = samples.find((sample) => Object.getPrototypeOf(sample) === prototype) ?? prototype;
    return type.members.flatMap((member) =>
      listUses(member).flatMap((use) => {
        const holder = member.modifiers.has('static') || member.modifiers.has('native') ? implementation : instance;
        const descriptor = use.name === 'new' ? holder && { value: holder } : findDescriptor(holder, use.name);
        const fault = findFault(descriptor, use);
        return fault ? `${type.name}.${use.name} ${fault}` : [];
      }),
    );
  });
  return [...new Set(mismatches)];
}
