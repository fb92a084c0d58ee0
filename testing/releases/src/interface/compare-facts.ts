import type { Facts } from './public-interface';

/** A fact that begins so is a demand on the caller. It may be dropped, but not added. */
export const REQUIRES = 'requires ';
/** A type with such a fact has the members of its base, which are named `Base.Member`. */
export const EXTENDS = 'extends ';

const SIGNATURE = /^\((.*?)\) => (.*)$/;

function parseSignature(fact: string): { parameters: string[]; result: string } | null {
  const [, parameters, result] = SIGNATURE.exec(fact) ?? [];
  return result === undefined ? null : { parameters: parameters ? parameters.split('; ') : [], result };
}

/** Whether every call that fitted the released fact fits the current one. */
function upholds(current: string, released: string): boolean {
  if (current === released) return true;
  const [before, after] = [parseSignature(released), parseSignature(current)];
  if (!before || !after || before.result !== after.result) return false;
  if (after.parameters.length < before.parameters.length) return false;
  return after.parameters.every((parameter, index) => {
    const earlier = before.parameters[index];
    if (earlier === undefined) return parameter.startsWith('[');
    return parameter === earlier || parameter.replace(/^\[(.*?)( = .*)?\]$/, '$1') === earlier;
  });
}

/** Null if there is no such thing. A member may have moved to a base of its type. */
function findFacts(facts: Facts, name: string): string[] | null {
  const [, type = '', member] = /^(\w+)\.(.+)$/.exec(name) ?? [];
  const bases = Object.hasOwn(facts, type) ? (facts[type] ?? []).filter((fact) => fact.startsWith(EXTENDS)) : [];
  const inherited = bases.map((base) => findFacts(facts, `${base.slice(EXTENDS.length)}.${member}`));
  const found = [Object.hasOwn(facts, name) ? facts[name] : null, ...inherited].filter((each) => !!each);
  return found.length > 0 ? found.flat() : null;
}

/** A sentence for each thing of one kind, such as `flag`, that is gone or narrowed. */
export function compareFacts(kind: string, released: Facts, current: Facts): string[] {
  return Object.entries(released).flatMap(([name, before]) => {
    const after = findFacts(current, name);
    if (!after) return [`The ${kind} ${name} is gone`];
    const lost = before.filter((fact) => !fact.startsWith(REQUIRES) && !after.some((other) => upholds(other, fact)));
    const demands = after.filter((fact) => fact.startsWith(REQUIRES) && !before.includes(fact));
    const added = after.filter((fact) => !before.includes(fact)).map((fact) => `"${fact}"`);
    const instead = added.length > 0 ? `, and has gained ${added.join(', ')}` : '';
    return [
      ...lost.map((fact) => `The ${kind} ${name} has lost "${fact}"${instead}`),
      ...demands.map((demand) => `The ${kind} ${name} now ${demand}`),
    ];
  });
}
