// A clerk's month in the demo, in a browser. The amounts follow from the rules in examples/README.md.
import { findChromium, openBrowser } from './test-support/browser';
import { startDemo } from './test-support/demo';

const chromium = findChromium();

(chromium ? describe : describe.skip)('in a browser', () => {
  let demo, page, incidents, named, press, follow, type, see, seeRow, close;

  beforeAll(async () => {
    demo = await startDemo();
    ({ page, incidents, named, press, follow, type, see, seeRow, close } = await openBrowser(chromium, demo.api.url));
    await page.goto(demo.api.url);
    await type('Tenant', 'Demo');
    await type('User', 'sample-clerk');
    await page.getByLabel(/^Password/).fill(demo.password);
    await press('Sign in');
  });
  afterAll(async () => {
    await close?.();
    await demo?.stop();
  });
  afterEach(() => expect(incidents).toEqual([]));

  async function openCase(employee, name) {
    await named('link', 'Employees').first().click();
    await follow(`Sample Employee ${employee}`);
    await named('link', new RegExp(`^${name}( |$)`)).click();
  }

  async function save() {
    await press('Save');
    await named('heading', 'Values over time').waitFor();
  }

  async function cancelLatestChange(...row) {
    await named('tab', 'History').click();
    await named('button', 'Cancel…').first().click();
    await seeRow(...row);
    await type('Reason', 'A mistake');
    await press('Cancel the change');
    await see('The change is cancelled');
  }

  async function grossOf(identifier, month) {
    const { resultSets } = await demo.api.call('POST', '/api/tenants/1/payruns/jobs/previews', {
      ...{ name: 'Try', reason: 'Try', payrunName: 'Monthly', userIdentifier: 'sample-clerk', wholePeriod: true },
      ...{ periodStart: `${month}-01`, employeeIdentifiers: [identifier] },
    });
    return resultSets[0]?.collectorResults.find(({ collectorName }) => collectorName === 'Gross')?.value ?? 0;
  }

  it('ends a salary by its Until date, pays no arrears for it, and can cancel that', async () => {
    await openCase(3, 'Salary');
    await see('a month');
    await named('textbox', 'Until (Salary)').pressSequentially('14/02/2026');
    await see('ends on 14 Feb 2026');
    await seeRow('Gross', '5,400.00', '2,700.00', '-2,700.00');
    await save();
    expect([await grossOf('sample-03', '2026-02'), await grossOf('sample-03', '2026-03')]).toEqual([2700, 0]);

    await cancelLatestChange('Salary', 'Ends on 14 Feb 2026', '–', '5,400.00');
    expect(await grossOf('sample-03', '2026-02')).toBe(5400);
  });

  it('warns of a raise that hides a later one, and keeps that by a correction', async () => {
    await openCase(8, 'Salary');
    await type('Salary', '9,000');
    await type('From (Salary)', '01/04/2026');
    await save();
    await openCase(8, 'Salary');
    await type('Salary', '8,000');
    await type('From (Salary)', '01/02/2026');
    await page.getByText(/takes the place of the later value from 2026-04-01/).waitFor();
    await named('combobox', 'Kind of change (Salary)').selectOption('Correct');
    await page.getByText(/from 1 Feb 2026, keeping later changes/).waitFor();
    await save();
    expect([await grossOf('sample-08', '2026-02'), await grossOf('sample-08', '2026-04')]).toEqual([8000, 9000]);
  });

  it('enters unpaid leave from its two dates alone', async () => {
    await openCase(14, 'Unpaid leave');
    await type('From (On unpaid leave)', '01/02/2026');
    await type('Until (On unpaid leave)', '14/02/2026');
    await seeRow('Gross', '6,150.00', '3,075.00', '-3,075.00');
    await save();
  });

  it('names a missing fact before the job is started', async () => {
    await openCase(9, 'Hours');
    await type('Hours', '8');
    await type('On (Hours)', '10/02/2026');
    await save();
    await follow('Payruns');
    await press('Start a job');
    await see('Employee sample-09: There are hours on a day without an hourly rate. Enter the case HourlyRate.');
    await press('Back');

    await openCase(9, 'Hourly rate');
    await type('HourlyRate', '50');
    await type('From (HourlyRate)', '01/02/2026');
    await save();
  });

  it('pays a late bonus, and all that is dated in the period after the evaluation date', async () => {
    const bonus = (start) => ({
      ...{ userIdentifier: 'sample-clerk', divisionName: 'Office', employeeIdentifier: 'sample-10' },
      case: {
        caseName: 'Bonus',
        values: [{ caseFieldName: 'Bonus', value: '750', start, created: `2026-02-01T00:00:${start.slice(-2)}Z` }],
      },
    });
    const payrolls = [{ name: 'Office', updateMode: 'NoUpdate', cases: [bonus('2026-01-10'), bonus('2026-02-24')] }];
    await demo.api.importFile({ tenants: [{ identifier: 'Demo', updateMode: 'NoUpdate', payrolls }] });
    const before = await grossOf('sample-10', '2026-02');

    await follow('Payruns');
    await press('Start a job');
    await page.getByText(/^More: /).click();
    await type('Evaluation date', '20/02/2026');
    await press('Start');
    await named('link', 'Sample Employee 10').waitFor();
    expect(before).toBe(12_000 + 750 + 750);
    await page.getByRole('row', { name: /Sample Employee 10 .*13,500\.00/ }).waitFor();
  });

  it("previews the draft's own month, marks the draft as stale, and recalculates it with one button", async () => {
    await openCase(1, 'Salary');
    await type('Salary', '2,500');
    await type('From (Salary)', '01/02/2026');
    await seeRow('Gross', '3,200.00', '2,500.00', '-700.00');
    await save();

    await follow('Payruns');
    await follow('2026-02');
    await see('1 change since this was calculated');
    await press('Release');
    await named('checkbox', 'Release it as it is, without these changes').waitFor();
    expect(await named('button', 'Release the job').isDisabled()).toBe(true);
    await press('Back');

    await press('Recalculate');
    await page.getByRole('row', { name: /Sample Employee 1 .*2,500\.00/ }).waitFor();
    await press('Release');
    await press('Release the job');
    await see('Released');
  });
});
