import { quote, ValueError } from './value-error';

export const DEFAULT_CULTURE = 'en-US';

interface LocaleWithWeekInfo {
  /** `firstDay` runs from 1 (Monday) to 7 (Sunday). */
  getWeekInfo(): { firstDay: number };
}

export function isCulture(name: string): boolean {
  try {
    return Intl.getCanonicalLocales(name).length === 1;
  } catch {
    return false;
  }
}

/** 0 is Sunday. */
export function firstWeekdayOf(culture: string): number {
  if (!isCulture(culture)) throw new ValueError(`${quote(culture)} is not a culture; write it like en-US`);
  return (new Intl.Locale(culture) as unknown as LocaleWithWeekInfo).getWeekInfo().firstDay % 7;
}
