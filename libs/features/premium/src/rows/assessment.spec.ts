import {
  premiumChargeSchema,
  premiumPolicySchema,
  premiumRateSchema,
  premiumStateRuleSchema,
} from '@wagewright/contracts';
import { instant, parseJson } from '@wagewright/values';
import fc from 'fast-check';
import { Coverage } from '../rating/coverage';
import { centsOf } from '../rating/money';
import { shippedStateRules } from '../rating/shipped-state-rules';
import { StateRules } from '../rating/state-rules';
import { assess } from './assessment';
import { BilledRows } from './billed-rows';
import { termsOf } from './policy-check';
import { normalFormOf, readRow } from './reported-row';
import { SsnHasher } from './ssn';

const SEED = 20261219;
const RATES = [
  { state: 'CA', classCode: '8810', rate: '0.42' },
  { state: 'CA', classCode: '8810', rate: '0.50', validFrom: '2026-07-01' },
  { state: 'CA', classCode: '0042', rate: '10', validUntil: '2026-06-01' },
  { state: 'NV', classCode: '8810', rate: '1' },
  { state: 'PA', classCode: '8810', rate: '1' },
];
const RULES = [{ state: 'PA', officerWeeklyMinimum: '1000', officerWeeklyMaximum: '3000' }];

function setting({ policy = {}, rates = RATES, charges = [], rules = RULES, secret = 'secret' } = {}) {
  const term = { effectiveDate: '2026-01-01', expirationDate: '2027-01-01', payrollFrequency: 'BIWEEKLY' };
  const coverage = new Coverage(
    premiumPolicySchema.parse({ policyNumber: '1', carrierName: 'Sample', ...term, ...policy }),
    rates.map((rate) => premiumRateSchema.parse(rate)),
    charges.map((charge) => premiumChargeSchema.parse(charge)),
  );
  const stateRules = new StateRules(rules.map((rule) => premiumStateRuleSchema.parse(rule)));
  const read = (row) =>
    readRow(parseJson(JSON.stringify(row)), { coverage, today: instant('2026-03-15'), ssns: new SsnHasher(secret) });
  const check = (row) => ({ row, terms: termsOf(row, coverage, stateRules), employeeId: null, objections: [] });
  return { read, file: (rows) => assess(rows.map(read).map(check), coverage, new BilledRows(coverage, [], [])).rows };
}

const usual = { class_code: '8810', state: 'CA', gross_wages: 1000 };
const named = { employee_first_name: 'Sample', employee_last_name: 'One' };
const one = (change, options) => setting(options).file([{ ...usual, ...change }])[0];
const centsIn = (rows, figure) => rows.map((row) => row[figure] && centsOf(row[figure]));

it.each([
  [{ class_code: null }, ['class_code'], 'cannot be inferred'],
  [{ class_code: '9999' }, ['class_code'], '"9999" is not on the policy'],
  [{ class_code: 42 }, ['class_code'], '"42" is not on the policy'],
  [{ class_code: '0042', state: 'PA' }, ['class_code'], 'has no rate in PA'],
  [{ class_code: '0042', check_date: '2026-06-01' }, ['class_code'], 'has no rate in CA on 2026-06-01'],
  [{ state: ' ' }, ['state'], 'cannot be inferred'],
  [{ state: 'ZZ' }, ['state'], '"ZZ" is not a US state'],
  [{ state: 'wa' }, ['state'], 'monopolistic'],
  [{ state: 'TX' }, ['state'], 'is not on the policy'],
  [{ state: 'NV', check_date: '2026-10-01', ...named }, ['state'], 'no yearly cap on file'],
  [{ gross_wages: null, hours: 40 }, ['gross_wages'], 'no wages'],
  [{ gross_wages: '1,000' }, ['gross_wages'], '"1,000" is not a number'],
  [{ gross_wages: -0.01 }, ['gross_wages'], '-0.01 is negative'],
  [{ gross_wages: 10_000_000.01 }, ['gross_wages'], 'over 10,000,000'],
  [{ gross_wages: null, hours: 10_000, rate: 1001 }, ['gross_wages'], 'over 10,000,000'],
  [{ gross_wages: null, hours: true, rate: -1 }, ['hours', 'rate'], 'not a number'],
  [{ overtime: 600, double_time: 400.01 }, ['overtime'], 'more than gross_wages'],
  [{ double_time: -1 }, ['double_time'], 'negative'],
  [{ check_date: '2026-02-29' }, ['check_date'], '"2026-02-29" is not a real date'],
  [{ check_date: '03/15/2026', pay_period_end: '2026-03-15' }, ['check_date'], 'not a real date'],
  [{ pay_period_start: '2026-03-02', pay_period_end: '2026-03-01' }, ['pay_period_end'], 'is before'],
  [{ check_date: '2027-01-01' }, ['check_date'], 'outside'],
  [{ pay_period_end: '2025-12-31' }, ['pay_period_end'], 'outside'],
  [{ ssn: '000-12-345' }, ['ssn'], 'nine digits'],
  [{ state: 'NV' }, ['ssn'], 'neither an ssn nor a name'],
  [{ is_officer: true }, ['is_officer'], 'no officer limits'],
  [{ is_officer: 'yes' }, ['is_officer'], 'neither true nor false'],
  [{ employee_last_name: 'a\0b' }, ['employee_last_name'], 'NUL'],
  [{ class_code: '1', state: 'ZZ', gross_wages: 'x', ssn: '1' }, ['gross_wages', 'ssn', 'class_code', 'state'], '"x"'],
])('finds a row with %j red', (change, fields, words) => {
  const { isGreen, reasons, premium } = one(change);
  expect([isGreen, premium, reasons.map(({ field }) => field)]).toEqual([false, null, fields]);
  expect(reasons[0].message).toContain(words);
});

it.each([
  [{ class_code: ' 0042 ', state: ' ca ', check_date: '2026-01-01', ssn: '000123456' }, []],
  [{ pay_period_start: '2026-12-17', pay_period_end: '2026-12-31', gross_wages: 10_000_000 }, []],
  [{ hours: 40, rate: 25.0002 }, []],
  [{ hours: 40, rate: 25.0005 }, ['gross_wages']],
  [{ gross_wages: 0 }, ['gross_wages']],
  [{ overtime_pay: 5 }, ['overtime_pay']],
])('finds a row with %j green, with warnings on %j', (change, fields) => {
  const { reasons, warnings } = one(change);
  expect([reasons, warnings.map(({ field }) => field)]).toEqual([[], fields]);
});

it("lists the policy's codes for a bad one, and refuses what is no object", () => {
  expect(one({ class_code: '9999' }).reasons[0].suggestion).toBe('Use one of: 0042, 8810');
  expect(
    setting()
      .file([null, 'text', [1]])
      .map(({ reasons }) => reasons.map(({ field }) => field)),
  ).toEqual([['row'], ['row'], ['row']]);
});

it('never repeats a social security number, whatever field it is in', () => {
  const ssn = '000-12-3456';
  const fields = ['ssn', 'class_code', 'state', 'gross_wages', 'check_date', 'employee_last_name', 'is_officer'];
  const rows = setting().file([
    ssn,
    { [ssn]: 1 },
    { ssn: `${ssn}7` },
    ...fields.map((field) => ({ ...usual, [field]: ssn })),
  ]);
  expect(JSON.stringify(rows)).not.toMatch(/000-?12/);
  expect(() => one({ ssn }, { secret: null })).toThrow('WAGEWRIGHT_PREMIUM_SECRET');
});

it.each([
  // 26,000 / 26 + 300 + 200, less 100 and 100.
  [{ gross_wages: null, annual_salary: 26_000, overtime: 300, double_time: 200 }, 150_000, 130_000],
  [{ gross_wages: 1000.005, double_time: 0.01 }, 100_001, 100_000],
  [{ state: 'PA', overtime: 300 }, 100_000, 100_000],
  // The weekly limits count twice in a biweekly period.
  [{ state: 'PA', is_officer: true }, 100_000, 200_000],
  [{ state: 'PA', is_officer: true, gross_wages: 9000 }, 900_000, 600_000],
])('counts %j as gross %i and auditable %i', (change, gross, auditable) => {
  expect([centsIn([one(change)], 'grossWages'), centsIn([one(change)], 'auditableWages')]).toEqual([
    [gross],
    [auditable],
  ]);
});

it("takes the rate and the charges in force on the row's date, and a state's own charge first", () => {
  const charges = [
    { name: 'Fund', basis: 'PerHundredOfWages', rate: '1' },
    { name: 'Fund', state: 'CA', basis: 'PerHundredOfWages', rate: '2', validFrom: '2026-07-01' },
  ];
  const rows = setting({ charges }).file(['2026-06-30', '2026-07-01'].map((check_date) => ({ ...usual, check_date })));
  expect(centsIn(rows, 'premium')).toEqual([420 + 1000, 500 + 2000]);
});

it('caps each employee in each policy year, and counts green rows only', () => {
  const pay = (check_date, more = {}) => ({
    ...usual,
    ...named,
    state: 'NV',
    gross_wages: 20_000,
    check_date,
    ...more,
  });
  const rows = setting({ policy: { effectiveDate: '2025-03-01' } }).file([
    pay('2025-12-01', { class_code: 'red' }),
    pay('2025-12-01'),
    pay('2026-01-01', { employee_last_name: ' ONE' }),
    pay('2026-02-28'),
    pay('2026-02-28', { ssn: '000-12-3456' }),
    pay('2026-03-01'),
  ]);
  expect(centsIn(rows, 'auditableWages')).toEqual([null, 2_000_000, 1_600_000, 0, 2_000_000, 2_000_000]);
});

it("keeps what a state's later rule does not mention, and waits for a cap that is due", () => {
  const limits = { state: 'NV', officerWeeklyMaximum: '5000', validFrom: '2026-02-01' };
  const row = { ...named, state: 'NV', check_date: '2026-11-01' };
  expect(one(row, { rules: [limits] }).isGreen).toBe(false);
  expect(centsIn([one(row, { rules: [{ state: 'NV', yearlyCap: '700' }, limits] })], 'auditableWages')).toEqual([
    70_000,
  ]);
});

it('warns of a row that the file repeats, and refuses a second one for an officer', () => {
  const officer = { ...usual, ...named, state: 'PA', is_officer: true };
  const rows = setting().file([
    usual,
    usual,
    { ...usual, ...named },
    { ...usual, ...named },
    officer,
    { ...officer, gross_wages: 5 },
  ]);
  const notes = rows.map(({ reasons, warnings }) => [...reasons, ...warnings].map(({ field }) => field).join());
  expect([notes, rows.map(({ isGreen }) => isGreen).indexOf(false)]).toEqual([
    ['', '', '', 'row', '', 'is_officer'],
    5,
  ]);
});

it('gives rows one normal form if they say the same', () => {
  const { read } = setting({ rates: [RATES[0]] });
  const formOf = (row) => normalFormOf(read(row));
  const form = formOf({ ...usual, ...named, ssn: '000-12-3456', check_date: '2026-03-15' });
  expect(
    formOf({ employee_first_name: 'SAMPLE ', employee_last_name: 'one', hours: 40, rate: 25, ssn: '000123456' }),
  ).toBe(form);
  expect(formOf({ ...usual, ...named, ssn: '000-12-3456', overtime: 1 })).not.toBe(form);
});

it('ships the fifty states and the District of Columbia', () => {
  const statesWith = (test) => shippedStateRules.filter(test).map(({ state }) => state);
  expect(new Set(statesWith(() => true)).size).toBe(51);
  expect(statesWith(({ isMonopolistic }) => isMonopolistic)).toEqual(['ND', 'OH', 'WA', 'WY']);
  expect(statesWith(({ allowsOvertimeExclusion }) => allowsOvertimeExclusion === false)).toEqual(['DE', 'PA']);
});

it('agrees with a calculation in whole numbers', () => {
  const divided = (dividend, divisor) => (2n * dividend + divisor) / (2n * divisor);
  const hundredths = (least, most) => fc.bigInt({ min: least, max: most });
  const text = (value) => `${value / 100n}.${`${value % 100n}`.padStart(2, '0')}`;
  const figures = {
    regular: hundredths(0n, 10n ** 8n),
    overtime: hundredths(0n, 10n ** 6n),
    double: hundredths(0n, 10n ** 6n),
    rate: hundredths(0n, 9999n),
    mod: hundredths(50n, 250n),
    schedule: hundredths(75n, 125n),
    perHundred: hundredths(0n, 50n),
    percent: hundredths(0n, 2000n),
  };
  fc.assert(
    fc.property(fc.record(figures), ({ regular, overtime, double, rate, mod, schedule, perHundred, percent }) => {
      const gross = regular + overtime + double;
      const auditable = gross - divided(overtime, 3n) - divided(double, 2n);
      const modified = divided(divided(auditable * rate, 10_000n) * mod * schedule, 10_000n);
      const premium = modified + divided(auditable * perHundred, 10_000n) + divided(modified * percent, 10_000n);
      const row = one(
        {
          gross_wages: JSON.rawJSON(text(gross)),
          overtime: JSON.rawJSON(text(overtime)),
          double_time: JSON.rawJSON(text(double)),
        },
        {
          policy: { experienceMod: text(mod), scheduleFactor: text(schedule) },
          rates: [{ state: 'CA', classCode: '8810', rate: text(rate) }],
          charges: [
            { name: 'A', basis: 'PerHundredOfWages', rate: text(perHundred) },
            { name: 'B', basis: 'PercentOfPremium', rate: text(percent) },
          ],
        },
      );
      expect([centsOf(row.auditableWages), centsOf(row.premium)]).toEqual([Number(auditable), Number(premium)]);
    }),
    { seed: SEED, numRuns: 300 },
  );
});

it('gives any row either a premium or reasons', () => {
  const { file } = setting();
  const fields = fc.constantFrom(
    ...Object.keys({ ...usual, ...named }),
    'hours',
    'rate',
    'overtime',
    'check_date',
    'ssn',
    'is_officer',
    'annual_salary',
  );
  const values = fc.oneof(
    fc.string(),
    fc.integer(),
    fc.constantFrom(null, true, [], {}, 0.001, 1e7, 'NV', '9999-12-31', '0001-01-01'),
  );
  fc.assert(
    fc.property(fc.dictionary(fields, values, { maxKeys: 3 }), (change) => {
      const [{ premium, reasons }] = file([{ ...usual, ...change }]);
      expect(premium === null).toBe(reasons.length > 0);
    }),
    { seed: SEED, numRuns: 500 },
  );
});
