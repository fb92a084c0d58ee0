const DURATION = /^(?:(\d{1,3})\.)?(\d\d?):([0-5]\d):([0-5]\d(?:\.\d{1,7})?)$/;

/** The milliseconds of a .NET duration, such as `00:01:30` or, with days, `2.00:00:00`. Null for other text. */
export function parseDuration(text: string): number | null {
  const [whole, days = '0', hours, minutes, seconds] = DURATION.exec(text) ?? [];
  if (whole === undefined) return null;
  return Math.round((((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);
}
