import { WEEKDAY_NAMES } from '../dotnet/culture-symbols';
import { camelCase, forEach } from './notation';

function spanMembers(type: string, point: string): string {
  return `
  csharp bool IsMoment // Whether it starts and ends at once.
  csharp bool IsEmpty => isMoment // The same.
  csharp TimeSpan Duration // Its end less its start.
${forEach(
  [`${point} test`, `${type} test`],
  (test) => `
  csharp bool IsBefore(${test}) // Whether the argument lies before it.
  csharp bool IsAfter(${test}) // Whether the argument lies after it.
  csharp bool IsWithin(${test}) // Whether the argument lies inside it.`,
)}
  csharp bool IsWithinOrBefore(${point} test) // Whether the argument is not after it.
  csharp bool IsWithinOrAfter(${point} test) // Whether the argument is not before it.
  csharp bool IsOverlapping(${type} test) // Whether they share more than an end.
  csharp ${type} Intersect(${type} test) // What they share, or null.`;
}

function sequenceMembers(type: string, point: string): string {
  const spans = `this IEnumerable<${type}> periods`;
  return `
  TimeSpan TotalDuration(${spans}) // Their lengths together.
  bool HasOverlapping(${spans}) // Whether two overlap.
  bool IsWithinAny(${spans}, ${point} test) // Whether one holds the argument.
  bool IsWithinAny(${spans}, ${type} test) // Whether one holds the argument.
  ${type} Limits(${spans}) // From the first start to the last end.
  List<${type}> Intersections(${spans}, ${type} test) // Their parts inside the argument.`;
}

export const periodsApi = `
class DatePeriod // A stretch of time that includes both ends.
  DateTime Start // Its first tick.
  DateTime End // Its last tick.
csharp class DatePeriod // A stretch of time that includes both ends.
  new(DateTime? start = null, DateTime? end = null) // Null leaves a side open; reversed bounds are swapped.
  static DatePeriod FromStart(DateTime start, TimeSpan duration) // So long from a start.
  static DatePeriod FromEnd(TimeSpan duration, DateTime end) // So long up to an end.
${spanMembers('DatePeriod', 'DateTime')}
  bool HasStart // Whether it has a start.
  bool HasEnd // Whether it has an end.
  bool IsOpen // Whether it lacks one of them.
  bool IsAnytime // Whether it lacks both.
  bool IsUtc // Always.
${forEach(['Year', 'Month', 'Day', 'Hour'], (unit) => `  bool IsWithin${unit} // Whether it lies in one ${camelCase(unit)}.`)}
${forEach(['Days', 'Hours', 'Minutes'], (unit) => `  double Total${unit} // Its duration in ${camelCase(unit)}.`)}
  List<DatePeriod> Split(IEnumerable<DateTime> splitMoments) // Pieces that end one tick before each moment.
  List<DateTime> Days() // The days that it touches.
  bool IsFirstDay(DateTime date) // Whether it starts on this day.
  bool IsLastDay(DateTime date) // Whether it ends on this day.
  bool IsStartDay(DateTime date) => isFirstDay // Whether it starts on this day.
  bool IsEndDay(DateTime date) => isLastDay // Whether it ends on this day.
${forEach(
  ['Start', 'End'],
  (side) => `
  bool Is${side}DayOfWeek(DayOfWeek day) // Whether it ${camelCase(side)}s on this weekday.
${forEach(WEEKDAY_NAMES, (day) => `  native bool Is${side}${day}() // Whether it ${camelCase(side)}s on a ${day}.`)}`,
)}
  int GetWorkingDaysCount(IEnumerable<DayOfWeek> days) // How many of its days are these weekdays.
  bool operator ==(DatePeriod left, DatePeriod right) => areEqual // By their ends.
  bool operator !=(DatePeriod left, DatePeriod right) => areUnequal // By their ends.
csharp class HourPeriod // Hours of a day, such as 8.5 to 17.
  new(decimal? start, decimal? end) // Null is 0; reversed bounds are swapped.
  static HourPeriod FromStart(decimal start, decimal hours) // So long from a start.
  static HourPeriod FromEnd(decimal hours, decimal end) // So long up to an end.
  decimal Start // Its first hour.
  decimal End // Its last hour.
  decimal Hours // Its length.
${spanMembers('HourPeriod', 'decimal')}
  DateTime GetStartDate(DateTime day) // Its start on a day.
  DateTime GetEndDate(DateTime day) // Its end on a day.
  decimal IntersectHours(HourPeriod other) // The hours that they share.
csharp static class PeriodExtensions // For lists of periods.
${sequenceMembers('DatePeriod', 'DateTime')}
${sequenceMembers('HourPeriod', 'decimal')}

csharp static class Date // Dates in UTC.
  DateTime MinValue // The first tick of the year 1.
  DateTime MaxValue // The last tick of the year 9999.
  clocked DateTime Now // The job's fixed clock.
${forEach(['Today', 'Tomorrow', 'Yesterday'], (day) => `  clocked DateTime ${day} // Its midnight, by the job's fixed clock.`)}
${forEach(
  ['Start', 'End'],
  (side) => `
  DateTime Year${side}(int year) // The ${camelCase(side)} of a year.
  DateTime Month${side}(int year, int month) // The ${camelCase(side)} of a month.
  DateTime Day${side}(int year, int month, int day) // The ${camelCase(side)} of a day.`,
)}
${forEach(
  ['DateTime', 'TimeSpan'],
  (type) => `
  ${type} Min(${type} left, ${type} right) // The lesser.
  ${type} Max(${type} left, ${type} right) // The greater.`,
)}
  int FirstMonthOfCalendarYear // 1.
  int LastMonthOfCalendarYear // 12.
  int FirstDayOfMonth // 1.
  int MonthsInYear // 12.
  int DaysInWeek // 7.
  clocked DateTime? Parse(string dateValue) // Reads a date, or a word such as today, nextmonth or offset:+7d.
`;
