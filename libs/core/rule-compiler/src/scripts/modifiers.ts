import type { Syntax } from '../csharp/syntax';
import type { Access } from '../csharp/types';

const ACCESS_WORDS = ['public', 'internal', 'protected', 'private'];

export function hasModifier(node: Syntax, word: string): boolean {
  return node.all('modifier').some(({ text }) => text === word);
}

export function checkModifiers(node: Syntax, allowed: readonly string[]): void {
  const other = node.all('modifier').find(({ text }) => !allowed.includes(text) && !ACCESS_WORDS.includes(text));
  other?.refuse(`${other.text} is not supported here`);
}

/** All scripts and rules of a regulation are one assembly, so `internal` is as good as `public`. */
export function readAccess(node: Syntax, otherwise: Access = 'private'): Access {
  if (hasModifier(node, 'public') || hasModifier(node, 'internal')) return 'public';
  if (hasModifier(node, 'protected')) return 'protected';
  return hasModifier(node, 'private') ? 'private' : otherwise;
}
