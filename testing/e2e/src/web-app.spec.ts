import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { Client } from '@wagewright/client';
import { payrollCases } from '@wagewright/contracts';
import { API_KEY, pdfPages, projectRoot } from '@wagewright/testing';
import { findChromium, openBrowser } from './test-support/browser';
import { startDemo } from './test-support/demo';

// The amounts follow from the rules in examples/README.md.

const TENANT = '/api/tenants/1';
const HTML_NAME = '<img src=x onerror=alert(1)>';
const chromium = findChromium();

let api, password, stopDemo;

beforeAll(async () => {
  ({ api, password, stop: stopDemo } = await startDemo());
});
afterAll(() => stopDemo?.());

async function employeeIdOf(identifier) {
  return (await api.call('GET', `${TENANT}/employees?filter=identifier eq '${identifier}'`))[0].id;
}

describe('the gateway', () => {
  it('serves the app at each of its addresses, under a strict policy', async () => {
    const answers = await Promise.all(['/', '/t/1/1/employees/5'].map((route) => fetch(api.url + route)));
    const policies = answers.map(({ headers }) => headers.get('Content-Security-Policy'));
    expect(answers.map(({ status }) => status)).toEqual([200, 200]);
    expect(policies[0]).toMatch(/^default-src 'none'; script-src 'self'; .*frame-ancestors 'none'$/);
    expect(policies[0]).not.toMatch(/unsafe/);
    expect(policies[0]).not.toBe(policies[1]);
    expect((await fetch(`${api.url}/assets/..%2F..%2Fcli.js`)).ok).toBe(false);
  });

  it.each([
    ['VISNJA sam', ['sample-05']],
    ['nuñez', ['sample-07']],
    ['%', []],
  ])('finds the employees that match %s', async (text, expected) => {
    const found = await api.call('GET', `${TENANT}/employees?matching=${encodeURIComponent(text)}`);
    expect(found.map(({ identifier }) => identifier)).toEqual(expected);
  });

  it('gives a timeline as it was known on a date', async () => {
    const route = `${TENANT}/casetimelines?employeeId=${await employeeIdOf('sample-05')}`;
    const salaries = async (query) =>
      (await api.call('GET', route + query))[0].stretches.map(({ start, end, value }) => [
        start.slice(0, 10),
        end?.slice(0, 10),
        value,
      ]);
    expect(await salaries('&evaluationDate=2026-01-07')).toEqual([['2025-01-01', undefined, '4000.00']]);
    expect(await salaries('')).toEqual([
      ['2025-01-01', '2026-01-15', '4000.00'],
      ['2026-01-16', undefined, '4650.00'],
    ]);
  });

  it("keeps an employee user from others' timelines, the company's and forecasts", async () => {
    const own = await new Client(api.url, null).signIn({
      tenantIdentifier: 'Demo',
      userIdentifier: 'sample-01',
      password,
    });
    const employeeId = await employeeIdOf('sample-01');
    const read = (query) => own.call(payrollCases.listTimelines, { tenantId: 1 }, { query });
    expect(await read({ employeeId })).toHaveLength(1);
    for (const query of [
      { employeeId: await employeeIdOf('sample-02') },
      { caseType: 'Company' },
      { employeeId, forecast: 'Plan' },
    ]) {
      await expect(read(query)).rejects.toMatchObject({ status: 403 });
    }
  });

  it('calculates the effect of a change without storing it, and refuses an invalid one', async () => {
    const employeeId = await employeeIdOf('sample-03');
    const effectOf = (value) =>
      api.request('POST', `${TENANT}/payruns/jobs/previews/casechange`, {
        ...{ name: 'Try', reason: 'Try', payrunName: 'Monthly', userIdentifier: 'sample-clerk' },
        periodStart: '2026-02-01',
        employeeIdentifiers: ['sample-03'],
        caseChange: {
          employeeId,
          divisionId: 1,
          case: { caseName: 'Salary', values: [{ caseFieldName: 'Salary', value, start: '2026-01-01' }] },
        },
      });
    const grossIn = ({ resultSets }) =>
      resultSets[0].collectorResults.find(({ collectorName }) => collectorName === 'Gross').value;
    const { body } = await effectOf('5500');
    expect([grossIn(body.before), grossIn(body.after)]).toEqual([5400, 5500 + 100]);
    expect(await effectOf('1')).toMatchObject({ status: 400, body: 'A salary must be between 500 and 25,000' });
    expect(await api.call('GET', `${TENANT}/employees/${employeeId}/cases?caseFieldName=Salary&result=Count`)).toBe(1);
  });
});

(chromium ? describe : describe.skip)('in a browser', () => {
  let page, incidents, named, press, follow, type, see, seeRow, close;

  async function signIn(user) {
    await type('Tenant', 'Demo');
    await type('User', user);
    await page.getByLabel(/^Password/).fill(password);
    await press('Sign in');
  }

  async function signOut(name) {
    // A message may lie over the menu.
    await named('button', name).press('Enter');
    await named('menuitem', 'Sign out').press('Enter');
  }

  async function downloadedText(button) {
    const download = page.waitForEvent('download');
    await press(button);
    return (await pdfPages(await readFile(await (await download).path()))).join();
  }

  const openCase = (name) => named('link', new RegExp(`^${name} `)).click();
  const valuesOf = async (identifier) =>
    (await api.call('GET', `${TENANT}/employees/${await employeeIdOf(identifier)}/cases`)).map(
      ({ caseFieldName, value, start }) => [caseFieldName, value, start.slice(0, 10)],
    );

  beforeAll(async () => {
    ({ page, incidents, named, press, follow, type, see, seeRow, close } = await openBrowser(chromium, api.url));
    await page.goto(api.url);
    await signIn('sample-clerk');
  });
  afterAll(() => close?.());
  afterEach(() => expect(incidents).toEqual([]));

  it('adds an employee whose name holds HTML, which stays text', async () => {
    await press('New employee');
    await type('Identifier', 'sample-00');
    await type('Last name', HTML_NAME);
    await press('Save');
    await named('heading', HTML_NAME).waitFor();
    expect(await page.locator('img[src=x]').count()).toBe(0);
  });

  it('hires them: insurance appears from a salary of 5,000, and a salary out of range is refused', async () => {
    const insurance = named('combobox', 'Insurance');
    await openCase('Hire');
    await type('Salary', '4,999.99');
    await type('From (Salary)', '01/02/2026');
    await see('Salary: 4,999.99, from 1 Feb 2026');
    expect(await insurance.count()).toBe(0);

    await type('Salary', '25,000.01');
    await press('Save');
    await see('A salary must be between 500 and 25,000');
    await see('Nothing was saved. Correct the marked fields.');
    expect(await named('textbox', 'Salary').getAttribute('aria-invalid')).toBe('true');
    expect(await valuesOf('sample-00')).toEqual([]);

    await type('Salary', '5,000');
    await see('Salary: 5,000.00, from 1 Feb 2026');
    await insurance.click();
    await named('option', 'Extended plan').click();
    // 5,000 less a pension of 265 and a tax of 200 + 1,735 × 20%.
    await seeRow('Net', '–', '4,188.00', '+4,188.00');
    await press('Save');
    await named('heading', 'Values over time').waitFor();
    expect(await valuesOf('sample-00')).toEqual([
      ['Salary', '5000', '2026-02-01'],
      ['Insurance', 'Extended', '2026-02-01'],
    ]);
    await named('link', /^Salary /).waitFor();
    expect(await named('link', /^Hire /).count()).toBe(0);
  });

  it('shows the arrears of a back-dated raise before it is saved, and the old salary on an earlier day', async () => {
    await named('link', 'Employees').first().click();
    await follow('Sample Employee 1');
    await openCase('Salary');
    await type('Salary', '3,350');
    await type('From (Salary)', '01/01/2026');
    await type('Reason', 'Back-dated raise');
    await seeRow('110 Arrears', '0.00', '150.00', '+150.00');
    await press('Save');

    const inForce = (amount) => page.locator('summary').getByRole('paragraph').getByText(amount).waitFor();
    await inForce('3,350.00');
    await type('Working day', '31/12/2025');
    await inForce('3,200.00');
    await press('Back to today');
    await inForce('3,350.00');
    expect((await valuesOf('sample-01')).at(-1)).toEqual(['Salary', '3350', '2026-01-01']);
  });

  it('does not propose the last bonus for the next', async () => {
    await named('link', 'Employees').first().click();
    await follow('Sample Employee 3');
    await openCase('Bonus');
    expect(await named('textbox', 'Bonus').inputValue()).toBe('');
  });

  it('runs the payroll, and explains the arrears at a link that survives a reload', async () => {
    await follow('Payruns');
    await press('Start a job');
    await press('Start');
    await named('heading', 'Job 2026-02').waitFor();
    await named('link', HTML_NAME).waitFor();
    await follow('Sample Employee 1');
    await follow('150.00');
    await see('Retro differences of wage type 100');
    await page.reload();
    await page.getByText(/Entered by sample-clerk: Back-dated raise/).waitFor();
    expect(await page.getByRole('dialog').innerText()).toMatch(
      /Wage type 110 Arrears[^]*150\.00[^]*now 3350, before 3200/,
    );
    await page.keyboard.press('Escape');
  });

  it('releases the job, and downloads the payslip', async () => {
    await follow('Job 2026-02');
    await press('Release');
    await press('Release the job');
    await see('Released');
    // 3,500 less a pension of 185.50 and a tax of 200 + 314.50 × 20%.
    expect(await downloadedText('Payslip of sample-01 for 2026-02')).toMatch(/Arrears[^]*150\.00[^]*3,051\.60/);
  });

  it("marks a rule's compile error in the editor, and saves the corrected override in the upper layer", async () => {
    await follow('Regulations');
    await follow('120 Bonus');
    await press('Override');
    await press('Value expression');
    await type('Value expression', 'Missing + 1');
    await press('Save');
    expect(await page.locator('.cm-lintRange-error').innerText()).toBe('Missing');
    await type('Value expression', '1.5m');
    await press('Save');
    expect(await named('region', 'Layer Company').innerText()).toContain('1.5m');
    await seeRow('Collectors', 'Gross', 'Sampleland');
  });

  it('imports a spreadsheet only after a dry run without problems', async () => {
    const upload = (salary) => {
      const buffer = Buffer.from(`Employee,Last name,Salary,Start\nsample-30,Thirty,${salary},2026-03-01\n`);
      return page
        .getByLabel('Spreadsheet', { exact: true })
        .setInputFiles({ name: 'staff.csv', mimeType: 'text/csv', buffer });
    };
    await follow('Spreadsheets');
    await upload('42');
    await seeRow('C2', 'Salary', 'A salary must be between 500 and 25,000');
    expect(await named('button', 'Import').isDisabled()).toBe(true);
    await upload('4200.10');
    await seeRow('Employee', '1', '0', '0');
    expect(await api.call('GET', `${TENANT}/employees?matching=Thirty`)).toEqual([]);
    await press('Import');
    await see('1 row imported.');
    expect((await valuesOf('sample-30')).map(([, value]) => Number(value))).toEqual([4200.1]);
  });

  it("gives an employee user their own payslip, and not another's page", async () => {
    await signOut('Sample Clerk');
    await signIn('sample-01');
    await named('tab', 'Pay and payslips').click();
    expect(await downloadedText('Payslip of sample-01 for 2026-02')).toMatch(/3,051\.60/);
    expect(await named('link', 'Employees').count()).toBe(0);

    await page.goto(`${api.url}/t/1/1/employees/${await employeeIdOf('sample-02')}`);
    await see('An employee user sees only their own data');
    expect(await page.locator('body').innerText()).not.toMatch(/Employee 2|4.150/);
  });

  it("runs an uploaded payrun test with the administrator's key, and finds the wrong cent in it", async () => {
    const files = await Array.fromAsync(
      ['payroll.pt.yaml', 'contributions.ts', 'earnings.ts', 'debt.ts', 'net-pay.yaml'],
      async (name) => {
        const text = await readFile(path.join(projectRoot, 'examples/demo', name), 'utf8');
        const changed = text.replace('identifier: Demo', 'identifier: Trial').replace('value: 169.60', 'value: 169.61');
        return { name, mimeType: 'text/plain', buffer: Buffer.from(changed) };
      },
    );
    await signOut('Sample Employee 1');
    await press('Use an API key instead');
    await page.getByLabel(/^API key/).fill(API_KEY);
    await press('Sign in');
    await follow('Demo');
    await follow('Regulations');
    await named('tab', 'Tests').click();
    await page.getByLabel('Files', { exact: true }).setInputFiles(files);
    await press('Run the tests');
    expect(await named('alert', 'payroll.pt.yaml failed').innerText()).toMatch(
      /failed\s+payroll\.pt\.yaml:\d+:\d+: .*sample-01.*expected 169\.61, actual 169\.6\d*$/,
    );
    expect(await api.call('GET', '/api/tenants?result=Count')).toBe(1);
  });
});
