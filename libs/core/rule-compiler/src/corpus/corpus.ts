import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface CorpusProgram {
  readonly name: string;
  /** A namespace with a class `Program`, whose `Run` prints. */
  readonly source: string;
  readonly namespace: string;
  /** Null unless the program states its own output. */
  readonly statedLines: readonly string[] | null;
}

export const corpusFolder = 'libs/core/rule-compiler/corpus';

export const corpusHead = `using System;
using System.Collections.Generic;
using System.Data;
using System.Globalization;
using System.Linq;
using System.Reflection;
using System.Text;
using static Output;

public static class Output
{
    public static List<string> Lines = new List<string>();
    public static void Print(object value) { Lines.Add(value == null ? "null" : value.ToString()); }
    public static void Try(Func<object> value)
    {
        try { Print(value()); } catch (Exception error) { Print(error.GetType().Name); }
    }
}
`;

function parseProgram(name: string, text: string, namespace: string): CorpusProgram {
  const [statements = '', declarations = ''] = text.split('// -- run').reverse();
  const stated = Array.from(text.matchAll(/^\/\/ => ?(.*)$/gm), ([, line = '']) => line);
  const source = `namespace ${namespace} { ${declarations}\npublic static class Program { public static void Run() {${statements}\n} } }\n`;
  return { name, source, namespace, statedLines: stated.length > 0 ? stated : null };
}

export function readCorpus(root: string): CorpusProgram[] {
  const folder = path.join(root, corpusFolder);
  const files = readdirSync(folder).filter((file) => file.endsWith('.cs'));
  const texts = files.sort().flatMap((file) =>
    readFileSync(path.join(folder, file), 'utf8')
      .split(/^\/\/ ## /m)
      .slice(1),
  );
  return texts.map((text, index) => {
    const end = text.indexOf('\n');
    return parseProgram(text.slice(0, end).trim(), text.slice(end), `Program${index}`);
  });
}

/** Random expressions use variables, since a compiler refuses constants that overflow or divide by zero. */
const arithmeticVariables = `
int i0 = 0, i1 = 7, i2 = -3, i3 = 60, i4 = 2147483647, i5 = -2147483648, i6 = 123456, i7 = -1;
long l0 = 0, l1 = 9007199254740993, l2 = -86400;
decimal m0 = 0m, m1 = 2.5m, m2 = -0.125m, m3 = 3m, m4 = 79228162514264337593543950335m, m5 = 0.0000000000000000000000000007m;
decimal m6 = 5234.10m, m7 = 0.0765m, m8 = -1234567.891011121314m;
double d0 = 0.1, d1 = 2.5, d2 = -1234.5678, d3 = 3, d4 = 0.000001;
int? ni0 = null, ni1 = 12, ni2 = -5;
decimal? nm0 = null, nm1 = 1.50m, nm2 = -99.995m;
double? nd0 = null, nd1 = 0.3;
`;

/** Each square bracket gets a variable, since Mono skips operands of nested nullable operations that C# evaluates. */
function inSteps(expression: string): string {
  const steps: string[] = [];
  let rest = expression;
  for (let step = /\[([^[\]]*)\]/.exec(rest); step; step = /\[([^[\]]*)\]/.exec(rest)) {
    rest = rest.replace(step[0], `step${steps.length}`);
    steps.push(`var step${steps.length} = ${step[1]};`);
  }
  return `${steps.join(' ')} return Show.Exactly(${rest});`;
}

/** Doubles are written so that they can be read back exactly. */
export function arithmeticProgram(expressions: readonly string[], namespace: string): CorpusProgram {
  const show =
    'static class Show { public static object Exactly(object value) { return value is double ? "double " + ((double)value).ToString("R") : value; } }';
  const statements = expressions.map((expression) => `Try(() => { ${inSteps(expression)} });`);
  return parseProgram(
    'Random arithmetic',
    `${show}\n// -- run\n${arithmeticVariables}${statements.join('\n')}`,
    namespace,
  );
}
