import { addressProblemOf, mayConnectTo } from './receivers';

// These only classify text. Nothing is connected to.

it.each([
  '127.0.0.1',
  '10.1.2.3',
  '172.31.0.1',
  '192.168.0.1',
  '169.254.0.1',
  '100.64.0.1',
  '0.0.0.0',
  '224.0.0.1',
  '::1',
  '::',
  'fe80::1',
  'fd00::1',
  '::ffff:10.0.0.1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
])('%s is private', (address) => expect(mayConnectTo(address, [])).toBe(false));

it.each(['172.32.0.1', '100.128.0.1', '203.0.113.7', '2001:db8::1'])('%s is not', (address) =>
  expect(mayConnectTo(address, [])).toBe(true),
);

it('allows a named network, and no other', () => {
  const allowed = [{ address: '10.1.0.0', prefix: 16, family: 'ipv4' }];
  expect(['10.1.255.1', '10.2.0.1'].map((address) => mayConnectTo(address, allowed))).toEqual([true, false]);
});

it.each([
  'http://2130706433/',
  'http://0x7f.1/',
  'http://[::ffff:127.0.0.1]/',
  'http://LOCALHOST./',
  'http://a.localhost/',
  'file:///tmp/x',
  'receiver.example',
])('refuses %s on sight', (address) => expect(addressProblemOf(address, [])).toEqual(expect.any(String)));
