import type { Checkout } from '../checkout';
import { EXTENDS } from '../compare-facts';
import { addFacts, type Facts, type Parameter, signature } from '../public-interface';
import { readGlobals } from './declarations';

/** Such as `T GetValue<T>(string name)`, `object Value[string name] { get; set; }`, `int Year` or `new(int year)`. */
const MEMBER = /^(?:(.+?) )??(operator ?[^\s(]+|\w+)(<[\w, ]+>)?(?:([([])(.*)[)\]])?( \{ get; set; \})?$/;

interface Section {
  readonly name: string;
  readonly introduction: string;
  readonly baseFacts: string[];
  readonly members: string[];
}

function sectionsOf(page: string): Section[] {
  return page
    .split(/^## /m)
    .slice(1)
    .map((text) => {
      const [name = '', , introduction = ''] = text.split('\n');
      const members = Array.from(text.matchAll(/^\| `(.+?)` \|/gm), ([, member = '']) => member.replaceAll('\\|', '|'));
      const bases = /It has all of ([\w ]+)\./.exec(introduction)?.[1]?.split(' and ') ?? [];
      return { name, introduction, baseFacts: bases.map((base) => EXTENDS + base), members };
    });
}

/** Splits at the commas that are outside of brackets and quotes. */
function splitParameters(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/"[^"]*"|'[^']*'|./g)) {
    if ('<(['.includes(token)) depth++;
    if ('>)]'.includes(token)) depth--;
    parts.push(token === ',' && depth === 0 ? '' : `${parts.pop()}${token}`);
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** The name stays, since C# can pass an argument by it. */
function csharpParameter(text: string): Parameter {
  return { text, isOptional: text.includes(' = ') || text.startsWith('params ') };
}

function addCSharpMember(facts: Facts, type: string, member: string): void {
  const [, result = '', name, generics = '', bracket, list = '', setter] = MEMBER.exec(member) ?? [];
  if (!name) throw new Error(`The member "${member}" of ${type} cannot be read`);
  const parameters = splitParameters(list).map(csharpParameter);
  const fact = bracket ? signature(parameters, result || type) : `type ${result}`;
  addFacts(facts, `${type}.${name}${generics}${bracket === '[' ? '[]' : ''}`, fact, ...(setter ? ['can be set'] : []));
}

function readCSharp(pages: readonly string[]): Facts {
  const facts: Facts = {};
  for (const { name, introduction, baseFacts, members } of pages.flatMap(sectionsOf)) {
    // The introduction of an enum ends with its values.
    const values = members.length > 0 ? [] : (/\. (\w+(?:, \w+)*)\.$/.exec(introduction)?.[1]?.split(', ') ?? []);
    addFacts(facts, name, ...baseFacts, ...values.map((value) => `value ${value}`));
    for (const member of members) addCSharpMember(facts, name, member);
  }
  return facts;
}

/** Actions pass their arguments by position, so only their number counts. */
function readActions(page: string): Facts {
  const facts: Facts = {};
  for (const { name: type, baseFacts, members } of sectionsOf(page)) {
    addFacts(facts, type, ...baseFacts);
    for (const member of members) {
      const [name, list = ''] = member.split(/[()]/);
      const parameters = splitParameters(list).map((text) => ({
        text: text.endsWith('…') ? 'values' : 'value',
        isOptional: /[?…]$/.test(text),
      }));
      addFacts(facts, `${type}.${name}`, signature(parameters, 'value'));
    }
  }
  return facts;
}

/** Reads the files that are written from the rule API's table. Other tests hold them to the table and the runtime. */
export async function readRuleApi(checkout: Checkout): Promise<Record<string, Facts>> {
  const page = (name: string): Promise<string> => checkout.read(`docs/reference/${name}.md`);
  return {
    'TypeScript rule name': readGlobals(await checkout.read('types/rules.d.ts')),
    'C# rule name': readCSharp([await page('csharp'), await page('dotnet')]),
    action: readActions(await page('actions')),
  };
}
