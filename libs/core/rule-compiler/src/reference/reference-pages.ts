import { type ApiMember, type ApiType, asTypeScript, dotnetTypes, payrollTypes } from '@wagewright/rule-runtime';
import { typeScriptSignature } from './declaration-file';

const WRITTEN_BY = '<!-- Written by "npm run rule-api" from the rule API\'s table. -->';

function isFunction({ name }: ApiType): boolean {
  return name.endsWith('Function');
}

function cell(text: string): string {
  return text.replaceAll('|', '\\|');
}

function csharpRow({ modifiers, signature, doc }: ApiMember): string[] {
  return modifiers.has('typescript') ? [] : [`| \`${cell(signature)}\` | ${cell(doc)} |`];
}

function typeScriptRow(member: ApiMember): string[] {
  const known = asTypeScript(member);
  return known ? [`| \`${cell(typeScriptSignature(known))}\` | ${cell(member.doc)} |`] : [];
}

function section(type: ApiType, rowOf: (member: ApiMember) => string[]): string[] {
  const rows = type.members.flatMap(rowOf);
  const bases = type.bases.length > 0 ? ` It has all of ${type.bases.map(({ name }) => name).join(' and ')}.` : '';
  const values = type.kind === 'enum' ? ` ${[...type.enumValues.keys()].join(', ')}.` : '';
  const table = rows.length > 0 ? ['| Member | Meaning |', '|---|---|', ...rows, ''] : [];
  return [`## ${type.name}`, '', `${type.doc}${bases}${values}`, '', ...table];
}

function page(title: string, introduction: string, lines: readonly string[]): string {
  return [WRITTEN_BY, '', `# ${title}`, '', introduction, '', ...lines].join('\n');
}

function actionRow(member: ApiMember): string[] {
  const names = member.parameters.map(
    ({ name, mode, defaultValue }) => `${name}${mode === 'params' ? '…' : defaultValue ? '?' : ''}`,
  );
  return member.modifiers.has('action') ? [`| \`${member.name}(${names.join(', ')})\` | ${cell(member.doc)} |`] : [];
}

/** By file name. */
export function referencePages(): Record<string, string> {
  const functions = payrollTypes().filter(isFunction);
  const withActions = functions.filter(({ members }) => members.some(({ modifiers }) => modifiers.has('action')));
  const inCSharp = (types: readonly ApiType[]): string[] =>
    types.filter(({ modifiers }) => !modifiers.has('typescript')).flatMap((type) => section(type, csharpRow));
  return {
    'typescript.md': page(
      'The rule API in TypeScript',
      'What each function can use. `types/rules.d.ts` has the same for editors, with the types of the values.',
      functions.flatMap((type) => section(type, typeScriptRow)),
    ),
    'actions.md': page(
      'The action catalogue',
      'Actions can also use all of the [C# API](csharp.md).',
      withActions.flatMap((type) => section(type, actionRow)),
    ),
    'csharp.md': page(
      'The rule API in C#',
      'The function classes, and the types that they use.',
      inCSharp(payrollTypes()),
    ),
    'dotnet.md': page(
      'The .NET library in C# rules',
      'What is not listed is refused on saving.',
      inCSharp(dotnetTypes()),
    ),
  };
}
