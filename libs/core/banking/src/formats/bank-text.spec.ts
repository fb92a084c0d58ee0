import { reducedName } from './bank-text';

it.each([
  ['Višnja Đurić', 'Visnja Duric'],
  ['Nuñez & Søn', 'Nunez + Son'],
  ['Łukasz O’Weiß', "Lukasz O'Weiss"],
  ['<b>Sample\r\n"One"', 'b Sample One'],
])('reduces %j', (name, reduced) => {
  expect(reducedName(name, 'bank.accountHolder')).toBe(reduced);
});

it.each(['Образец', 'Sample 見本', '***'])('refuses the name %s', (name) => {
  expect(() => reducedName(name, 'bank.accountHolder')).toThrow('give it in bank.accountHolder');
});
