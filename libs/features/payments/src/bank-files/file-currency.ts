import { currencyOfFormat, isCurrency } from '@wagewright/banking';
import { ApiError, type BankFormat } from '@wagewright/contracts';
import { quote } from '@wagewright/values';

function refuse(message: string): never {
  throw ApiError.of(400, [{ path: ['currency'], message }]);
}

/** That of the format or, for a CSV file, the one that is asked for or the only one that there is pay in. */
export function chooseCurrency(format: BankFormat, asked: string | null, paid: readonly string[]): string {
  const own = currencyOfFormat(format);
  const wanted = asked?.toUpperCase() ?? null;
  if (wanted !== null && !isCurrency(wanted)) refuse(`${quote(wanted)} is no code such as EUR`);
  if (own !== null && (wanted ?? own) !== own) refuse(`A ${format} file pays only ${own}`);
  const [only, other] = paid;
  if ((own ?? wanted) === null && other !== undefined)
    refuse(`There is pay in ${paid.join(' and ')}. Name one of them`);
  const currency = own ?? wanted ?? only;
  if (currency === undefined)
    throw new ApiError(422, 'There is nothing to pay in a known currency. Check pay.currency.');
  return currency;
}
