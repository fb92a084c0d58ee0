interface Scheme {
  rate: number;
  monthlyCeiling: number;
}

/** What the employee pays into a scheme of the lookup Schemes. Pay above the ceiling is free. */
export function contribution(schemeName: string, pay: number): number {
  const scheme = lookup<Scheme | null>('Schemes', schemeName);
  if (scheme === null) throw new Error(`There is no scheme ${schemeName}`);
  return round(Math.min(pay, scheme.monthlyCeiling) * scheme.rate);
}
