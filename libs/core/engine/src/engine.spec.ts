import { Decimal, Instant } from '@wagewright/values';
import { Engine } from './engine';
import { toTicks } from './model';

const ticks = (day) => toTicks(Instant.parse(day));
const NOWHERE = { culture: null, calendar: null, attributes: null };

const wageType = {
  id: 1,
  wageTypeNumber: '1',
  name: 'Pay',
  overrideType: 'Active',
  ...NOWHERE,
  collectors: [],
  collectorGroups: [],
  clusters: [],
  valueRule: 0,
  resultRule: null,
};
const regulation = {
  id: 1,
  name: 'Pay',
  namespace: null,
  validFrom: null,
  created: '0',
  cases: [],
  caseRelations: [],
  collectors: [],
  wageTypes: [wageType],
  lookups: [{ id: 1, name: 'Rates', overrideType: 'Active', rangeMode: 'None', rangeSize: null, rowsHash: 'rates' }],
};
const plan = {
  layers: [{ regulationName: 'Pay', level: 1, priority: 1, versions: [regulation] }],
  clusterSets: [],
  clusterSetNames: {},
  payrunRules: { employeeStart: null, wageTypeAvailable: null, employeeEnd: null, start: null, end: null },
  rules: [{ function: 'WageTypeValue', place: 'wage type 1', regulationId: 1, namespace: null, sealed: false }],
};
const job = {
  tenant: { id: 1, identifier: 'Sample', ...NOWHERE },
  division: { id: 1, name: 'Office', ...NOWHERE },
  payrun: { id: 1, name: 'Monthly', retroBackCycles: -1 },
  calendars: [],
  evaluationDate: ticks('2026-06-25'),
  now: ticks('2026-06-25'),
  period: { start: ticks('2026-06-01'), end: ticks('2026-06-30T23:59:59.9999999Z') },
  forecast: null,
  retroPayMode: 'ValueChange',
  jobResult: 'Full',
  maxRetroPeriods: 0,
};

/** Each employee reads a lookup and the year to date, and has three periods corrected. */
const runner = {
  resetState() {},
  calculate(_, scope) {
    scope.payrun.results.consolidated({ kind: 'wageType', keys: [Decimal.one] }, Instant.parse('2026-01-01'));
    if (scope.payrun.retroPeriod === null) scope.wageType.scheduleRetro(Instant.parse('2026-03-01'), []);
    return Decimal.parse(scope.payroll.lookups.byKey('Rates', 'A'));
  },
};

function fetchesFor(employeeCount) {
  const fetches = [];
  const employees = Array.from({ length: employeeCount }, (_, id) => ({
    employee: { id, identifier: `E${id}`, ...NOWHERE },
    previousRun: null,
  }));
  const host = {
    loadLookupRows() {
      fetches.push('lookup');
      return [['A', null, '7', '0', 'Active', null]];
    },
    loadResults() {
      fetches.push('results');
      return { jobs: [], layouts: [], positions: null, results: {} };
    },
  };
  const input = { job, state: { attributes: null, runtimeValues: [] }, caseValues: {}, employees };
  const outcome = new Engine(plan, runner).run('calculateBatch', input, host);
  expect(outcome.employees.at(-1)).toMatchObject({ error: null, results: { amounts: ['7'] }, retro: [{}, {}, {}] });
  return fetches;
}

it('fetches no more for a batch of 200 employees with retro pay than for one', () => {
  const fetches = fetchesFor(200);
  expect(fetches).toEqual(fetchesFor(1));
  expect(fetches.filter((kind) => kind === 'lookup')).toHaveLength(1);
});
