import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { calculate, refusalWith, createRunner } from '../test-support/run-scripts';
import { arithmeticProgram, corpusFolder, corpusHead, readCorpus } from './corpus';

const root = path.resolve(import.meta.dirname, '../../../../..');
const expected = JSON.parse(readFileSync(path.join(root, corpusFolder, 'expected.json'), 'utf8'));
const programs = readCorpus(root);

/** A rule gives only an amount, so the lines leave it in an exception. */
function runProgram({ source, namespace }) {
  const rule = `${namespace}.Program.Run(); throw new NotImplementedException(string.Join("\\u0001", Output.Lines));`;
  const runner = createRunner(corpusHead + source, rule);
  try {
    return calculate(runner);
  } catch (error) {
    if (error.cause?.name !== 'NotImplementedException') throw error;
    return error.cause.message.split('\u0001');
  }
}

it('has at least 150 programs whose output comes from Mono', () => {
  const built = programs.filter(({ statedLines }) => !statedLines).map(({ name }) => name);
  expect(Object.keys(expected.programs)).toEqual(built);
  expect(built.length).toBeGreaterThanOrEqual(150);
});

it.each(programs)('$name', (program) => {
  expect(runProgram(program)).toEqual(program.statedLines ?? expected.programs[program.name]);
});

it('agrees with Mono on random arithmetic', () => {
  // Mono writes more digits of a double than it needs, and no sign for its zero.
  const comparable = (line) => (line.startsWith('double ') ? Number(line.slice('double '.length)) + 0 : line);
  const expressions = Object.keys(expected.arithmetic);
  const lines = runProgram(arithmeticProgram(expressions, 'Arithmetic'));
  const results = expressions.map((expression, index) => [expression, comparable(lines[index])]);
  const wanted = expressions.map((expression) => [expression, comparable(expected.arithmetic[expression])]);
  expect(results.filter(([, result], index) => !Object.is(result, wanted[index][1]))).toEqual(
    wanted.filter(([, result], index) => !Object.is(result, results[index][1])),
  );
});

it('gives a program or a fault with its place for any damaged program', () => {
  const WORD = /\w+|"(?:[^"\\\n]|\\.)*"|=>|\?[?.]|[=!<>+-]=|\S/g;
  const damage = fc.tuple(fc.constantFrom(...programs), fc.nat(), fc.nat(), fc.constantFrom('drop', 'swap', 'copy'));
  fc.assert(
    fc.property(damage, ([{ source }, first, second, kind]) => {
      const words = [...source.matchAll(WORD)];
      const [word, [other]] = [words[first % words.length], words[second % words.length]];
      const replacement = { drop: '', swap: other, copy: `${word[0]} ${other}` }[kind];
      const damaged = source.slice(0, word.index) + replacement + source.slice(word.index + word[0].length);
      expect(refusalWith(corpusHead + damaged)).toMatch(/^accepted$|^script Shared, line \d+, column \d+: \S/);
    }),
    { seed: 20_262, numRuns: Number(process.env.MUTATIONS ?? 250) },
  );
});
