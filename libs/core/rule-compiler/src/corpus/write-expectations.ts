// Builds the C# corpus with Mono, and writes down what each program prints.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { arithmeticProgram, corpusFolder, corpusHead, type CorpusProgram, readCorpus } from './corpus';
import { randomArithmetic } from './random-arithmetic';

const EXPRESSIONS = 1000;
const root = process.cwd();

function emitMain(programs: readonly CorpusProgram[]): string {
  const runs = programs.map(
    ({ namespace }) =>
      `Lines.Clear(); ${namespace}.Program.Run(); Console.Write(string.Join("\\u0001", Lines) + "\\u0002");`,
  );
  return `static class Corpus { static void Main() {
    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    Console.OutputEncoding = new UTF8Encoding(false);
    ${runs.join('\n')}
  } }`;
}

/** The lines of each program. */
function runWithMono(programs: readonly CorpusProgram[]): string[][] {
  const folder = mkdtempSync(path.join(tmpdir(), 'wagewright-corpus-'));
  try {
    const [file, program] = [path.join(folder, 'Corpus.cs'), path.join(folder, 'Corpus.exe')];
    writeFileSync(file, corpusHead + programs.map(({ source }) => source).join('') + emitMain(programs));
    const libraries = ['-r:System.Data', '-r:System.Data.DataSetExtensions'];
    execFileSync('mcs', ['-langversion:experimental', '-warn:0', ...libraries, `-out:${program}`, file], {
      stdio: 'inherit',
    });
    // With its optimisations, Mono sends the ties of Math.Round on doubles away from zero.
    const output = execFileSync('mono', ['--optimize=-all', program], {
      encoding: 'utf8',
      env: { ...process.env, TZ: 'UTC' },
    });
    return output.split('\u0002').map((lines) => lines.split('\u0001'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const programs = readCorpus(root).filter(({ statedLines }) => statedLines === null);
const expressions = randomArithmetic(EXPRESSIONS);
const [results = [], ...outputs] = runWithMono([arithmeticProgram(expressions, 'Arithmetic'), ...programs]);
const expected = {
  programs: Object.fromEntries(programs.map(({ name }, index) => [name, outputs[index]])),
  arithmetic: Object.fromEntries(expressions.map((expression, index) => [expression, results[index]])),
};
writeFileSync(path.join(root, corpusFolder, 'expected.json'), `${JSON.stringify(expected, null, 1)}\n`);
console.log(`Mono ran ${programs.length} programs and ${expressions.length} expressions.`);
