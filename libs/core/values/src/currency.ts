const EURO_REGIONS = 'AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM'.split(' ');

/** By ISO 4217, each begins with the code of its region. */
const NATIONAL_CURRENCIES = `AED ARS AUD BRL CAD CHF CLP CNY COP CZK DKK EGP GBP HKD HUF IDR ILS INR ISK JPY KES KRW MXN
  MYR NGN NOK NZD PEN PHP PKR PLN RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR`.split(/\s+/);

/** The currency of a culture's region, such as CHF for de-CH. Null without a region, or for one that is not listed. */
export function currencyOfCulture(culture: string | null): string | null {
  const region = culture && new Intl.Locale(culture).region;
  if (!region) return null;
  if (EURO_REGIONS.includes(region)) return 'EUR';
  return region === 'LI' ? 'CHF' : (NATIONAL_CURRENCIES.find((code) => code.startsWith(region)) ?? null);
}
