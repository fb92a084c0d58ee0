import { Decimal, Instant } from '@wagewright/values';
import { dotnetTypes, payrollTypes } from './api';
import { library } from './library';
import { findMismatches } from './test-support/api-coverage';

const PLAIN_OBJECTS = ['CaseSlice', 'ResultFilter', 'RetroCorrection', 'CyclePayment', 'Tuple'];

/** These leave out their last arguments on purpose: a capacity, a culture, a style or an id that changes nothing. */
const IGNORED_ARGUMENTS = {
  'Array.empty': [0, 1],
  'CollectorConsolidatedResultCache.getConsolidatedResults': [2, 3],
  'CollectorConsolidatedResultCache.new': [0, 3],
  'Convert.changeType': [2, 3],
  'Convert.toInt32': [1, 2],
  'Convert.toInt64': [1, 2],
  'DateTime.kind': [0, 1],
  'DateTime.parseExact': [3, 4],
  'DateTime.parseStyled': [2, 3],
  'DateTime.toUniversalTime': [1, 2],
  'DateTimeExtensions.firstDayOfWeek': [2, 3],
  'DateTimeExtensions.getIso8601WeekOfYear': [1, 2],
  'DateTimeExtensions.isUtc': [0, 1],
  'DateTimeExtensions.lastDayOfWeek': [2, 3],
  'DateTimeExtensions.toUtcString': [1, 2],
  'Dictionary.withCapacity': [0, 1],
  'Function.getDayCountBetween': [2, 3],
  'Function.getDerivedCalendar': [0, 2],
  'Function.getDerivedCulture': [0, 2],
  'Function.getNamedDayCount': [3, 4],
  'List.withCapacity': [0, 1],
  'PayrollFunction.getCalendarDayCount': [0, 1],
  'PropertyInfo.getValue': [1, 2],
  'PropertyInfo.isDefined': [1, 2],
  'StringBuilder.withCapacity': [0, 1],
  'TimeSpan.format': [1, 2],
  'WageTypeConsolidatedResultCache.getConsolidatedResults': [2, 3],
  'WageTypeConsolidatedResultCache.new': [0, 3],
};

/** An instance of each class, to find its fields on. Most constructors can do without their arguments. */
function createSamples() {
  const day = Instant.of(2026, 1, 1);
  const argumentsByName = [
    [/Function$/, [{}]],
    [/ResultQuery$/, [[]]],
    [/Result$/, [{ period: { start: day, end: day }, value: Decimal.zero, attributes: null }]],
    [/^(CaseValue|LookupRangeBracket)$/, [{ value: null, attributes: null }]],
    [/^DataRow$/, [new library.DataTable()]],
  ];
  return Object.entries(library)
    .filter(([, implementation]) => typeof implementation === 'function')
    .map(([name, Class]) => new Class(...(argumentsByName.find(([pattern]) => pattern.test(name))?.[1] ?? [])));
}

it('implements every member of the API table, with the arguments that compiled code passes', () => {
  const types = [...dotnetTypes(), ...payrollTypes()].filter(({ name }) => !PLAIN_OBJECTS.includes(name));
  const intended = Object.entries(IGNORED_ARGUMENTS).map(
    ([name, [takes, gets]]) => `${name} takes ${takes} arguments, and gets ${gets}`,
  );
  expect(findMismatches(types, library, createSamples()).sort()).toEqual(intended.sort());
});

it('derives each function class from the base that the API table gives it', () => {
  const derived = payrollTypes().filter(({ name, bases }) => name.endsWith('Function') && library[name] && bases[0]);
  const strays = derived.filter(({ name, bases }) => {
    const Base = library[bases[0].name];
    return library[name] !== Base && !(library[name].prototype instanceof Base);
  });
  expect(derived.map(({ name }) => name)).toContain('WageTypeValueFunction');
  expect(strays.map(({ name }) => name)).toEqual([]);
});
