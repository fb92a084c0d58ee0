import { readApiTable } from '../api-table/format-reader';
import { findMismatches } from './api-coverage';

class Wallet {
  owner;

  constructor(owner) {
    this.owner = owner;
  }

  static sum(values) {
    return values;
  }

  get total() {
    return 0;
  }

  pay(amount, note = null) {
    return [amount, note];
  }

  log(first, ...others) {
    return [first, others];
  }
}

it.each([
  ['new(string owner)', null],
  ['new(string owner, int limit)', 'new takes 1 arguments, and gets 2'],
  ['void Pay(decimal amount)', null],
  ['void Pay(decimal amount, string note = null)', null],
  ['void Pay()', 'pay needs 1 arguments, and gets 0'],
  ['void Pay(decimal amount, string note, bool now)', 'pay takes 2 arguments, and gets 3'],
  ['void Pay<T>(T amount, string note)', 'pay takes 2 arguments, and gets 3'],
  ['erased void Pay<T>(T amount, string note)', null],
  ['clocked void Pay(decimal amount, string note)', 'pay takes 2 arguments, and gets 3'],
  ['void Log(int a, int b, int c)', null],
  ['static decimal Sum(params decimal[] values)', null],
  ['native decimal Sum(decimal other)', 'sum takes 1 arguments, and gets 2'],
  ['decimal Sum(decimal value)', 'sum is missing'],
  ['decimal this[int a, int b] { get; set; } => log, pay', 'pay takes 2 arguments, and gets 3'],
  ['string Owner { get; set; }', null],
  ['string Holder', 'holder is missing'],
  ['decimal Total { get; set; }', 'total cannot be set'],
  ['decimal Total()', 'total is no function'],
  ['decimal Pay', 'pay is a function, and the table has a property'],
])('%s gives %s', (member, fault) => {
  const types = readApiTable([`class Wallet // A sample.\n  ${member} // A sample.`]);
  expect(findMismatches(types, { Wallet }, [new Wallet('A')])).toEqual(fault ? [`Wallet.${fault}`] : []);
});
