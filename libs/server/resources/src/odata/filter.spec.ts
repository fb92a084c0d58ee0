import { ApiError } from '@wagewright/contracts';
import fc from 'fast-check';
import { parseFilter } from './filter';

const seeded = { seed: 20260105, numRuns: 2000 };

it('binds "not" tighter than "and", and that tighter than "or"', () => {
  expect(parseFilter('not a eq 1 and b eq 2 or c eq 3')).toMatchObject({
    kind: 'or',
    left: { kind: 'and', left: { kind: 'not', operand: { subject: { field: { value: 'a' } } } } },
    right: { subject: { field: { value: 'c' } } },
  });
});

it('reads any quoted text back as that text', () => {
  const survives = fc.property(fc.string({ unit: fc.constantFrom("'", ' ', 'or', ')', 'ü', '\n') }), (text) => {
    expect(parseFilter(`name eq '${text.replaceAll("'", "''")}'`)).toMatchObject({
      kind: 'compare',
      literal: { value: text },
    });
  });
  fc.assert(survives, seeded);
});

it('answers any jumble with a tree or a refusal that names the place', () => {
  const words = fc.constantFrom(
    'id',
    'eq',
    'in',
    'not',
    'and',
    '(',
    ')',
    ',',
    "'",
    "'a'",
    '1.5',
    'null',
    'contains',
    '/',
  );
  const answers = fc.property(fc.array(words), (parts) => {
    try {
      expect(parseFilter(parts.join(' '))).toHaveProperty('kind');
    } catch (error) {
      expect(error).toBeInstanceOf(ApiError);
      expect(error.message).toMatch(/at character \d+/);
    }
  });
  fc.assert(answers, seeded);
});
