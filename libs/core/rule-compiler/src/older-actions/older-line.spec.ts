import fc from 'fast-check';
import { compiler } from '../test-support/run-rule';

it('compiles any jumble to JavaScript, or leaves it out with a reason', () => {
  const parts = fc.constantFrom(
    'Limit',
    'SetValue',
    'ValueEqual',
    'Regex',
    'Log',
    'Hidden',
    '(',
    ')',
    ',',
    ' ? ',
    ' : ',
    ';',
    '#A',
    '@A.Start',
    '$L.Lookup(1)',
    '1.5',
    "'",
    '"',
    '\\',
    '}',
    'é',
  );
  const survives = fc.property(fc.array(parts, { maxLength: 9 }), (line) => {
    const fieldActions = [{ field: 'A"', actions: [line.join('')] }];
    const { code } = compiler.compileRule(
      { function: 'CaseBuild', language: 'csharp', expression: null, actions: [], fieldActions },
      [],
    );
    expect(new Function(`return ${JSON.parse(code)[0].javaScript}`)()).toBeInstanceOf(Function);
  });
  fc.assert(survives, { seed: 20261219, numRuns: 1500 });
});
