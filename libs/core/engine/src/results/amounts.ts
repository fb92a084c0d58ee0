import { Decimal } from '@wagewright/values';
import { engineLimits } from '../limits';
import { Failure } from '../running/failures';

const STORED_DECIMALS = 6;
const TOO_LARGE = Decimal.fromScaled(1, -engineLimits.wholeDigits);

/** An amount as it is stored. `describe` names its owner, should it not fit. */
export function storedAmount(value: Decimal, describe: () => string): Decimal {
  const rounded = value.round(STORED_DECIMALS, 'halfAwayFromZero');
  if (typeof rounded.coefficient === 'bigint' && !rounded.abs().lessThan(TOO_LARGE)) {
    throw new Failure(`The amount of ${describe()} has more than ${engineLimits.wholeDigits} whole digits`);
  }
  return rounded;
}
