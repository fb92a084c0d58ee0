import { jobCalendarOf, type Surroundings } from '@wagewright/engine';
import { Calendar, DEFAULT_CULTURE, defaultCalendarSettings, ValueError } from '@wagewright/values';

/** A job that must abort over its calendar still needs dates to be stored with, so it gets the default one. */
export function tryJobCalendar(surroundings: Surroundings): { calendar: Calendar; calendarFault: string | null } {
  try {
    return { calendar: jobCalendarOf(surroundings), calendarFault: null };
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return { calendar: new Calendar(defaultCalendarSettings, DEFAULT_CULTURE), calendarFault: error.message };
  }
}
