import fc from 'fast-check';
import { findBreaks } from './compare-interfaces';
import { SchemaTable } from './schemas';

const text = { type: 'string' };
const object = (properties, required = []) => ({ type: 'object', properties, required });

function withRoute(request, answers = {}, components = {}) {
  const table = new SchemaTable();
  table.addComponents(components);
  const added = Object.entries(answers).map(([status, answer]) => [status, table.add(answer, 'answer')]);
  const call = { request: table.add(request, 'request'), answers: Object.fromEntries(added) };
  return { facts: {}, calls: { 'route R': call }, schemas: table.schemas };
}

const withFacts = (facts) => ({ facts: { thing: facts }, calls: {}, schemas: {} });

describe('a request', () => {
  it.each([
    [object({ a: text }), object({}), '.a is gone'],
    [object({ a: text }), object({ a: text }, ['a']), '.a is now required'],
    [object({}), object({ b: text }, ['b']), '.b is now required'],
    [object({ a: text }), object({ a: { type: 'integer' } }), '.a has the type integer, and had string'],
    [{ enum: ['x', 'y'] }, { enum: ['x', 'z'] }, ' has lost the value y'],
    [text, { ...text, enum: ['x'] }, ' now takes only x'],
    [{ maxLength: 128 }, { maxLength: 64 }, ' has the maxLength 64, and had 128'],
    [{}, { minimum: 1 }, ' has the minimum 1, and had none'],
    [{ nullable: true }, {}, ' no longer takes null'],
    [{ default: 1 }, { default: 2 }, ' has the default 2, and had 1'],
    [{ items: object({ a: text }) }, { items: object({}) }, '[].a is gone'],
    [{ oneOf: [text, { type: 'number' }] }, text, ' can no longer be of the type number'],
  ])('is narrowed from %j to %j', (before, after, fault) => {
    expect(findBreaks(withRoute(before), withRoute(after))).toEqual([`In the route R, request${fault}`]);
  });

  it.each([
    [object({ a: text }, ['a']), object({ a: text, b: text })],
    [{ enum: ['x'] }, { enum: ['x', 'y'] }],
    [{ maxLength: 64 }, { maxLength: 128, nullable: true, description: 'New words' }],
    [text, { anyOf: [{ type: 'number' }, text] }],
  ])('may widen from %j to %j', (before, after) => {
    expect(findBreaks(withRoute(before), withRoute(after))).toEqual([]);
  });
});

describe('an answer', () => {
  it.each([
    [object({ a: text }, ['a']), object({}), '.a is gone'],
    [object({ a: text }, ['a']), object({ a: text }), '.a may now be missing'],
    [text, { ...text, nullable: true }, ' may now be null'],
    [text, { anyOf: [text, { type: 'number' }] }, ' may now be of another type than string'],
    [{ oneOf: [text, object({ a: text })] }, { oneOf: [object({}), text] }, '.a is gone'],
  ])('breaks from %j to %j', (before, after, fault) => {
    const breaks = findBreaks(withRoute({}, { 200: before }), withRoute({}, { 200: after }));
    expect(breaks).toEqual([`In the route R, answer${fault}`]);
  });

  it('may gain a field that is always there', () => {
    expect(findBreaks(withRoute({}, { 200: object({}) }), withRoute({}, { 200: object({ a: text }, ['a']) }))).toEqual(
      [],
    );
  });

  it('keeps its status', () => {
    expect(findBreaks(withRoute({}, { 200: {} }), withRoute({}, { 201: {} }))).toEqual([
      'The route R no longer answers 200',
    ]);
  });

  it('is compared by structure where it contains itself and has a new name', () => {
    const tree = (name, fields) => {
      const self = { $ref: `#/components/schemas/${name}` };
      return withRoute({}, { 200: self }, { [name]: object({ children: { items: self }, ...fields }) });
    };
    expect(findBreaks(tree('Node', { a: text }), tree('Step', { a: text }))).toEqual([]);
    expect(findBreaks(tree('Node', { a: text }), tree('Step', {}))).toEqual(['In the route R, answer.a is gone']);
  });
});

describe('a signature', () => {
  it.each([
    ['(int a) => int', '(int a; [int b = 0]) => int', true],
    ['(int a) => int', '([int a = 0]) => int', true],
    ['(int a) => int', '(int a; int b) => int', false],
    ['([int a = 0]) => int', '(int a) => int', false],
    ['([int a = 0]) => int', '([int a = 1]) => int', false],
    ['(int a; [int b = 0]) => int', '(int a) => int', false],
    ['(int a) => int', '(int a) => string', false],
  ])('%s lives on in %s: %s', (before, after, isKept) => {
    const breaks = findBreaks(withFacts({ f: [before] }), withFacts({ f: [after] }));
    expect(breaks).toEqual(isKept ? [] : [`The thing f has lost "${before}", and has gained "${after}"`]);
  });

  it('may move to a base type', () => {
    const before = withFacts({ Child: ['extends Base'], 'Child.f': ['() => int'] });
    expect(findBreaks(before, withFacts({ Child: ['extends Base'], 'Base.f': ['() => int'] }))).toEqual([]);
  });
});

it('lets a demand go, but not come', () => {
  const [free, demanding] = [withFacts({ run: [] }), withFacts({ run: ['requires --tenant'] })];
  expect(findBreaks(demanding, free)).toEqual([]);
  expect(findBreaks(free, demanding)).toEqual(['The thing run now requires --tenant']);
});

it('names exactly the things that are gone, whatever is added', () => {
  const names = fc.uniqueArray(fc.oneof(fc.stringMatching(/^[a-z]{1,6}$/), fc.constant('constructor')));
  const listing = (all) => withFacts(Object.fromEntries(all.map((name) => [name, []])));
  const property = fc.property(names, names, (before, after) => {
    const gone = before.filter((name) => !after.includes(name));
    expect(findBreaks(listing(before), listing(after))).toEqual(gone.map((name) => `The thing ${name} is gone`));
  });
  fc.assert(property, { seed: 17, numRuns: 200 });
});
