import type { ApiLibrary, ApiMember, ApiType } from './format';

function hasInstanceMember(implementation: object, name: string): boolean {
  if (typeof implementation !== 'function') return false;
  const { prototype } = implementation as { prototype: object };
  if (name in prototype) return true;
  // A field shows only on instances, so look for it in the source of the class and its bases.
  const field = new RegExp(String.raw`^\s*(?:this\.)?${name}\s*[=;]`, 'm');
  for (let type: unknown = implementation; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    if (field.test(type.toString())) return true;
  }
  return false;
}

function isImplemented(member: ApiMember, name: string, implementation: object | undefined): boolean {
  if (implementation === undefined) return false;
  if (name === 'new') return typeof implementation === 'function';
  if (member.modifiers.has('static') || member.modifiers.has('native')) return name in implementation;
  return hasInstanceMember(implementation, name);
}

/** The members of the table that the library lacks, as `Type.implementation`. */
export function findUnimplemented(types: readonly ApiType[], library: ApiLibrary): string[] {
  return types.flatMap((type) =>
    type.members.flatMap((member) =>
      [member.implementation, member.setter ?? member.implementation]
        .filter((name) => !isImplemented(member, name, library[type.name]))
        .map((name) => `${type.name}.${name}`),
    ),
  );
}
