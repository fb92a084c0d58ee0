import { Decimal, type RoundingMode } from '@wagewright/values';

const partsOfOne: Readonly<Record<string, number>> = {
  Half: 2,
  Fifth: 5,
  Tenth: 10,
  Twentieth: 20,
  Fiftieth: 50,
  Hundredth: 100,
};

export function roundToStep(value: Decimal, step: Decimal, mode: RoundingMode): Decimal {
  if (step.isZero()) return value;
  return value.dividedBy(step.abs()).round(0, mode).times(step.abs());
}

function roundPartOfOne(value: Decimal, divisor: number): Decimal {
  const parts = Decimal.fromInteger(divisor);
  return value.times(parts).round(0, 'halfAwayFromZero').dividedBy(parts);
}

export function roundAs(value: Decimal, rounding: string): Decimal {
  if (rounding === 'Integer') return value.round(0, 'halfEven');
  const divisor = partsOfOne[rounding];
  return divisor === undefined ? value : roundPartOfOne(value, divisor);
}

export function truncateToStep(value: Decimal, stepSize: number): Decimal {
  return value.minus(value.remainder(Decimal.fromInteger(stepSize)));
}

export const decimalExtensions = {
  ...Object.fromEntries(
    Object.keys(partsOfOne).map((name) => [`round${name}`, (value: Decimal) => roundAs(value, name)]),
  ),
  roundPartOfOne,
  round: roundAs,
  roundUp: (value: Decimal, stepSize: Decimal) => roundToStep(value, stepSize, 'ceiling'),
  roundDown: (value: Decimal, stepSize: Decimal) => roundToStep(value, stepSize, 'floor'),
  truncate: truncateToStep,
  isWithin: (value: Decimal | null, min: Decimal, max: Decimal) =>
    value !== null && !value.lessThan(min) && !value.greaterThan(max),
  isIntWithin: (value: number | null, min: number, max: number) => value !== null && value >= min && value <= max,
  safe: (value: unknown, defaultValue: unknown) => value ?? defaultValue,
};
