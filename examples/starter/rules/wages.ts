const REGULAR_HOURS = 160;
const OVERTIME_FACTOR = 1.5;

/** A month's pay. Numbers are exact decimals here, and null is a value that was never entered. */
export function wages(hours: number | null, hourlyRate: number | null): number | null {
  if (hours === null) return null;
  if (hourlyRate === null) throw new Error('The employee has hours, but no hourly rate');
  const overtime = Math.max(hours - REGULAR_HOURS, 0);
  return round((hours - overtime + overtime * OVERTIME_FACTOR) * hourlyRate);
}
