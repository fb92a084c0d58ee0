import { isOnThisMachine } from './local-address';

// Numeric addresses are only compared: nothing is looked up or sent. The last two are reserved for documentation.
it.each([
  ['http://127.0.0.1:8640', true],
  ['http://[::1]:8640', true],
  ['http://203.0.113.7:8640', false],
  ['http://[2001:db8::7]:8640', false],
])('tells whether %s is on this machine', async (url, expected) => {
  expect(await isOnThisMachine(url)).toBe(expected);
});
