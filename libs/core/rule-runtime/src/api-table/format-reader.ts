import {
  type ApiMember,
  type ApiModifier,
  apiModifiers,
  type ApiParameter,
  type ApiText,
  type ApiType,
  type ApiTypeName,
} from './format';

const TOKEN = /"[^"]*"|'.'|-?\d[\d.]*m?|[\w.]+|=>|[=!<>]=|&&|\|\||\S/g;
const OWN_MODIFIERS = /^(?:(?:action|clocked|erased|native|csharp|typescript) )+/;

class Line {
  readonly text: string;
  readonly doc: string;
  private readonly tokens: string[];

  constructor(private readonly line: string) {
    const docStart = line.indexOf(' // ');
    if (docStart < 0) this.fail('a comment that documents it');
    this.text = line.slice(0, docStart).trim();
    this.doc = line.slice(docStart + ' // '.length).trim();
    this.tokens = this.text.match(TOKEN) ?? [];
  }

  fail(expected: string): never {
    throw new Error(`The API table needs ${expected} in: ${this.line.trim()}`);
  }

  next(): string {
    return this.tokens.shift() ?? this.fail('more');
  }

  take(...expected: string[]): boolean {
    if (expected.some((token, index) => this.tokens[index] !== token)) return false;
    this.tokens.splice(0, expected.length);
    return true;
  }

  takeOneOf<T extends string>(choices: readonly T[]): T | undefined {
    return choices.find((choice) => this.take(choice));
  }

  list<T>(open: string, close: string, readItem: () => T): T[] | null {
    if (!this.take(open)) return null;
    const items: T[] = [];
    while (!this.take(close)) {
      if (items.length > 0 && !this.take(',')) this.fail(`"," or "${close}"`);
      items.push(readItem());
    }
    return items;
  }

  end(): void {
    if (this.tokens.length > 0) this.fail(`nothing from "${this.next()}" on`);
  }
}

function readModifiers(line: Line): Set<ApiModifier> {
  const modifiers = new Set<ApiModifier>();
  for (let next = line.takeOneOf(apiModifiers); next; next = line.takeOneOf(apiModifiers)) modifiers.add(next);
  return modifiers;
}

function readTypeName(line: Line): ApiTypeName {
  let type: ApiTypeName = { name: line.next(), arguments: line.list('<', '>', () => readTypeName(line)) ?? [] };
  if (line.take('?')) type = { name: 'Nullable', arguments: [type] };
  if (line.take('[', ']')) type = { name: 'Array', arguments: [type] };
  return type;
}

function readParameter(line: Line): ApiParameter {
  const mode = line.takeOneOf(['this', 'params', 'out'] as const) ?? 'value';
  return { mode, type: readTypeName(line), name: line.next(), defaultValue: line.take('=') ? line.next() : null };
}

function readHead(line: Line, owner: ApiType): Pick<ApiMember, 'name' | 'type'> & { kind?: ApiMember['kind'] } {
  if (line.take('new')) {
    const typeArguments = owner.typeParameters.map((name) => ({ name, arguments: [] }));
    return { kind: 'constructor', name: 'new', type: { name: owner.name, arguments: typeArguments } };
  }
  const conversion = line.takeOneOf(['implicit', 'explicit'] as const);
  if (conversion && line.take('operator')) return { kind: conversion, name: conversion, type: readTypeName(line) };
  const type = readTypeName(line);
  return line.take('operator') ? { kind: 'operator', name: line.next(), type } : { name: line.next(), type };
}

function usualImplementation(line: Line, kind: ApiMember['kind'], name: string): string {
  if (kind === 'indexer' && name === 'this') return 'get';
  if (kind !== 'property' && kind !== 'method' && kind !== 'constructor') line.fail('"=> implementation"');
  return name.charAt(0).toLowerCase() + name.slice(1);
}

function readMember(line: Line, owner: ApiType): ApiMember {
  const modifiers = readModifiers(line).union(owner.modifiers);
  const head = readHead(line, owner);
  if (head.kind) modifiers.add('static');
  const typeParameters = line.list('<', '>', () => line.next()) ?? [];
  const keys = line.list('[', ']', () => readParameter(line));
  const parameters = line.list('(', ')', () => readParameter(line));
  const kind = head.kind ?? (keys ? 'indexer' : parameters ? 'method' : 'property');
  const isWritable = line.take('{', 'get', ';', 'set', ';', '}');
  const implementation = line.take('=>') ? line.next() : usualImplementation(line, kind, head.name);
  const usualSetter = kind === 'indexer' ? 'set' : implementation;
  const setter = line.take(',') ? line.next() : usualSetter;
  line.end();
  return {
    ...head,
    kind,
    modifiers,
    typeParameters,
    parameters: keys ?? parameters ?? [],
    implementation,
    setter: isWritable ? setter : null,
    signature: line.text.replace(OWN_MODIFIERS, '').replace(/ => [\w, ]+$/, ''),
    doc: line.doc,
  };
}

function readEnumValues(line: Line): Map<string, number> {
  let value = -1;
  const entries = line.list('{', '}', (): [string, number] => {
    const name = line.next();
    value = line.take('=') ? Number(line.next()) : value + 1;
    return [name, value];
  });
  return new Map(entries);
}

function readType(line: Line, members: readonly ApiMember[]): ApiType {
  const modifiers = readModifiers(line);
  const kind = line.takeOneOf(['class', 'struct', 'interface', 'enum'] as const) ?? line.fail('a kind of type');
  const name = line.next();
  const typeParameters = line.list('<', '>', () => line.next()) ?? [];
  const bases: ApiTypeName[] = [];
  while (line.take(bases.length === 0 ? ':' : ',')) bases.push(readTypeName(line));
  const enumValues = readEnumValues(line);
  line.end();
  return { kind, name, modifiers, typeParameters, bases, members, enumValues, doc: line.doc };
}

/** A type may be declared again, with the same head, to add members from another file. */
export function readApiTable(texts: readonly ApiText[]): ApiType[] {
  const types = new Map<string, ApiType & { members: ApiMember[] }>();
  let current: ApiType | undefined;
  let members: ApiMember[] = [];
  for (const text of texts.flatMap((part) => part.split('\n'))) {
    if (text.trim() === '') continue;
    const line = new Line(text);
    if (text.startsWith(' ')) {
      members.push(readMember(line, current ?? line.fail('a type before it')));
      continue;
    }
    current = readType(line, []);
    const key = `${current.name}<${current.typeParameters.length}>`;
    members = types.get(key)?.members ?? [];
    if (!types.has(key)) types.set(key, { ...current, members });
  }
  return [...types.values()];
}
