const WEEKS_PER_YEAR = 52;

/** The length of a pay period in weeks, or null if it is made of months. */
export function weeksPerPeriod(): number | null {
  return [52, 26, 13].includes(periodsPerYear) ? WEEKS_PER_YEAR / periodsPerYear : null;
}

/** Amounts to date are summed over the calendar's cycle, so that must hold the pay days of the tax year and no others. */
export function cycleIsTaxYear(taxYearOf: (day: DateTime) => number): boolean {
  const yearsAway = (offset: number): number => taxYearOf(getPayDay(offset)) - taxYearOf(payDay);
  const startsWithYear = yearsAway(cycleStartOffset - 1) < 0 && yearsAway(cycleStartOffset) === 0;
  const endsWithYear = yearsAway(cycleEndOffset) === 0 && yearsAway(cycleEndOffset + 1) > 0;
  const weeks = weeksPerPeriod();
  return startsWithYear && endsWithYear && (weeks === null || periodDays === weeks * 7);
}

/** A tax year's own figures. Those of another year never stand in for them. */
export function figuresOfYear<Figures>(
  lookupName: string,
  year: string | number,
  ...key: (string | number)[]
): Figures {
  const figures = lookup<Figures | null>(lookupName, [year, ...key]);
  if (figures !== null) return figures;
  const wanted = [`the tax year ${year}`, ...key].join(', ');
  throw new Error(`The lookup ${namespace}.${lookupName} has no figures for ${wanted}. Import that year's data`);
}
