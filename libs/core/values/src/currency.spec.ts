import { currencyOfCulture } from './currency';

it.each([
  ['de-CH', 'CHF'],
  ['de-LI', 'CHF'],
  ['hr-HR', 'EUR'],
  ['en-US', 'USD'],
  ['vi-VN', 'VND'],
  ['en-NG', 'NGN'],
  ['ar-SA', 'SAR'],
  ['zh-Hant-TW', 'TWD'],
  ['es-419', null],
  ['de', null],
  ['', null],
  [null, null],
])('the currency of %s is %s', (culture, currency) => {
  expect(currencyOfCulture(culture)).toBe(currency);
});
