// Paying the demo's employees in a browser. The amounts follow from the rules in examples/README.md:
// sample-01 has 3,200.00, less a pension of 169.60 and a tax of 206.08, which leaves 2,824.32.
// sample-02 has 4,180.00, less a pension of 221.54 and a tax of 391.69, which leaves 3,566.77.
import { readFile } from 'node:fs/promises';
import { eventually } from '@wagewright/testing';
import { findChromium, openBrowser } from './test-support/browser';
import { startDemo } from './test-support/demo';

const TENANT = '/api/tenants/1';
const BOTH = '6,391.09 EUR';
const chromium = findChromium();

(chromium ? describe : describe.skip)('payments in a browser', () => {
  let demo, page, incidents, named, press, follow, type, see, seeRow, close;
  let firstFile, secondFile;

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

  const dialog = () => page.getByRole('dialog');
  const openTab = (name) => named('tab', name).click();
  const openArea = (name) => named('link', name, page.getByRole('navigation')).click();
  const tick = (name) => page.getByRole('checkbox', { name }).check();
  /** Waits for an element whose text has these parts, in this order. */
  const read = (locator, ...parts) => {
    const patterns = parts.map((part) => part.replace(/[.+()]/g, '\\$&').replaceAll(' ', '\\s'));
    return locator
      .filter({ hasText: new RegExp(patterns.join('[^]*')) })
      .first()
      .waitFor();
  };
  const readRow = (...parts) => read(page.getByRole('row'), ...parts);
  const readTotal = (currency, ...parts) => read(named('group', `Total in ${currency}`), ...parts);

  async function choose(field, option) {
    await named('combobox', field).click();
    await named('option', option).click();
    await page.keyboard.press('Tab');
  }

  async function startJob(name, choices) {
    const invocation = {
      name,
      reason: 'Pay',
      payrunName: 'Monthly',
      userIdentifier: 'sample-clerk',
      wholePeriod: true,
    };
    const { id } = await demo.api.call('POST', `${TENANT}/payruns/jobs`, { ...invocation, ...choices });
    await eventually(async () => (await demo.api.call('GET', `${TENANT}/payruns/jobs/${id}`)).jobEnd);
    await page.goto(`${demo.api.url}/t/1/1/payruns/${id}`);
    return id;
  }
  const startFebruary = (name) =>
    startJob(name, { periodStart: '2026-02-01', employeeIdentifiers: ['sample-01', 'sample-02'] });

  async function release() {
    await press('Release');
    await press('Release the job');
    await see('Released');
  }

  async function download(button, within = page) {
    const [saved] = await Promise.all([page.waitForEvent('download'), press(button, within)]);
    return { id: saved.suggestedFilename().replace(/\.\w+$/, ''), text: await readFile(await saved.path(), 'utf8') };
  }

  async function makeFile(...notices) {
    const file = await download('Make the file');
    await read(dialog(), 'Read this before you send the file', ...notices);
    await press('I have read this');
    return file;
  }
  const sumOf = ({ text }) => /<CtrlSum>([\d.]+)</.exec(text)[1];

  async function openPaymentsOf(employee) {
    await openArea('Payments');
    await follow(`Sample Employee ${employee}`);
  }

  it('records a cheque and a whole job, and lists only what is open', async () => {
    await openArea('Payments');
    await readRow('Sample Employee 1', '2,824.32 EUR', '2,824.32 EUR', '0.00 EUR');
    await press('Pay all that is open…');
    expect(await named('button', 'Make the file').isDisabled()).toBe(true);
    await press('Back');
    await follow('Sample Employee 1');
    await press('Record a payment…');
    await named('combobox', 'Paid by').selectOption('Cheque');
    await type('Reference', '1042');
    await type('Amount', '3,000');
    await press('Record');
    await see('Only 2824.32 EUR is open');
    await type('Amount', '824.32');
    await press('Record');
    await readRow('Paid by cheque', '1042', '-824.32 EUR', 'sample-clerk');
    await readTotal('EUR', 'Due', '2,824.32', 'Paid', '824.32', 'Open', '2,000.00');

    await openArea('Payments');
    await page.getByRole('searchbox').fill('sample-01');
    await readTotal('EUR', 'Due', '2,824.32', 'Paid', '824.32', 'Open', '2,000.00');
    await openTab('Open by job');
    await readRow('2026-01', 'EUR', '23');
    await named('link', '2026-01 (job 1)').first().click();
    await press('Record as paid in another way…');
    await read(dialog(), 'EUR for 23 employees', 'USD for 2 employees');
    await press('Record');
    await see('Nothing is open from this job');
    await openArea('Payments');
    await named('checkbox', 'Only open').click();
    await see('Nothing is open');
  });

  it('names the file of a job that is aborted, and keeps the job’s documents', async () => {
    await startFebruary('February');
    await release();
    await follow(`${BOTH} for 2 employees`);
    await press('Bank file…');
    await read(dialog(), `${BOTH} for 2 employees`);
    expect(await named('combobox', 'Format').inputValue()).toBe('sepa');
    firstFile = await makeFile('pays 6391.09 EUR in 2 transfers');
    expect(sumOf(firstFile)).toBe('6391.09');
    await readRow(firstFile.id, 'SEPA', BOTH, '2 transfers', 'February', 'sample-clerk');

    await press('Abort');
    await type('Reason', 'A mistake');
    await read(dialog(), `${BOTH} by the bank file ${firstFile.id}, made by sample-clerk on`);
    expect(await named('button', 'Abort the job').isDisabled()).toBe(true);
    await tick(/^I understand/);
    await press('Abort the job');
    await see('This job was taken back after it had been paid');
    await readTotal('EUR', 'Overpaid', BOTH);

    await openTab('Payslips and files');
    const rowsOf = async (card) => (await download('CSV', named('region', card))).text.trim().split(/\r?\n/).slice(1);
    const [journal, reversal] = [await rowsOf('Ledger journal'), await rowsOf('Reversing journal')];
    expect(reversal).toEqual(journal.map((row) => row.replace(/,([\d.]*),([\d.]*)$/, ',$2,$1')));
    expect(reversal).not.toEqual(journal);
    expect(await named('button', 'Bank file…').count()).toBe(0);
  });

  it('pays the period again only once the first file is marked as never sent', async () => {
    await startFebruary('February again');
    await read(page.getByRole('alert'), 'This period has been paid before', firstFile.id);
    await release();
    await openTab('Payments');
    await readTotal('EUR', 'Settled with other jobs', BOTH, 'Open', '0.00');
    await press('Bank file…');
    await press('Make the file');
    await read(dialog(), 'The job has nothing to pay in EUR', firstFile.id);
    await press('Back');

    await follow('See the bank files');
    await press(`Mark ${firstFile.id} as never sent`);
    await read(dialog(), `${BOTH} in 2 transfers`);
    await type('Reason', 'It was not uploaded');
    await tick(/^The bank has not executed/);
    await press('Mark as never sent');
    await readRow(firstFile.id, 'Never sent');

    await openArea('Payruns');
    await follow('February again');
    await see(`Since then, ${firstFile.id} has been marked as never sent. It no longer counts as paid.`);
    await openTab('Payslips and files');
    await press('Bank file…');
    secondFile = await makeFile();
    expect(sumOf(secondFile)).toBe('6391.09');
    expect(secondFile.id).not.toBe(firstFile.id);
  });

  it('leaves an aborted job out of an employee’s pay', async () => {
    await openArea('Employees');
    await follow('Sample Employee 1');
    await openTab('Pay and payslips');
    await readRow('February again', 'Released');
    expect(await page.getByRole('button', { name: /^Payslip of/ }).count()).toBe(2);
    expect(await page.getByText('Aborted').count()).toBe(0);
    await openTab('Payments');
    await readRow('The job was taken back', '-2,824.32 EUR');
  });

  it('refuses a faulty account, and pays a returned transfer to the corrected one', async () => {
    await openArea('Payments');
    await openTab('Bank files');
    await readRow(secondFile.id);
    await follow(secondFile.id);
    await named('heading', `Bank file ${secondFile.id}`).waitFor();
    await press(`Download ${secondFile.id} again`);
    expect(await download('Download', dialog())).toEqual(secondFile);
    await press('I have read this');
    await press('Mark 3,566.77 EUR of sample-02 as returned');
    await type('Reason', 'The account is closed');
    await press('Mark as returned');
    await readRow('sample-02', 'Taken back');

    await follow('Sample Employee 2');
    await follow('sample-02');
    await press('Edit name and details');
    await type('IBAN', 'DE00 1234');
    await press('Save');
    await see('This is not a valid IBAN');
    const [stored] = await demo.api.call('GET', `${TENANT}/employees?filter=identifier eq 'sample-02'`);
    expect(stored.attributes).toEqual({ 'bank.iban': 'DE79000000000000000002' });
    await type('IBAN', 'DE52000000000000000003');
    await press('Save');
    await see('The employee is saved');

    await openArea('Payruns');
    await follow('February again');
    await follow('3,566.77 EUR for 1 employee');
    await press('Bank file…');
    expect(await named('radio', 'A further file, for what is still open').isChecked()).toBe(true);
    const further = await makeFile('Paid to an account that was entered after the release', 'sample-02');
    expect(sumOf(further)).toBe('3566.77');
    expect(further.text).toContain('DE52000000000000000003');

    await press('Bank file…');
    await named('radio', `In place of ${further.id}`).check();
    expect(await named('button', 'Make the file').isDisabled()).toBe(true);
    await tick(/^The bank has not executed/);
    expect(sumOf(await makeFile())).toBe('3566.77');
    await readRow(further.id, 'Never sent');
    await openPaymentsOf(2);
    await readTotal('EUR', 'Due', '7,133.54', 'Paid', '7,133.54', 'Open', '0.00');
  });

  it('pays a bonus off-cycle, keeps its choices when it is run again, and still proposes its month', async () => {
    const bonus = (employeeIdentifier, start) => ({
      ...{ userIdentifier: 'sample-clerk', divisionName: 'Office', employeeIdentifier },
      case: { caseName: 'Bonus', values: [{ caseFieldName: 'Bonus', value: '1000', start }] },
    });
    const payrolls = [{ name: 'Office', updateMode: 'NoUpdate', cases: [bonus('sample-01', '2026-03-05')] }];
    await demo.api.importFile({ tenants: [{ identifier: 'Demo', updateMode: 'NoUpdate', payrolls }] });

    await openArea('Payruns');
    await press('Start a job');
    await dialog().getByText('Off-cycle', { exact: true }).click();
    await type('Pay day', '10/03/2026');
    await choose('Employees', 'sample-01 · Sample Employee 1');
    await choose('Earnings to pay', 'Bonus');
    await press('Start');
    await read(page.getByRole('main'), 'Job 2026-03 off-cycle', 'Off-cycle', 'pay day 10 Mar 2026', '1 employee');
    // 1,000 less a pension of 53.00, which leaves too little to be taxed.
    await seeRow('Sample Employee 1', '947.00 EUR', '1,000.00', '53.00');

    await press('Abort');
    await type('Reason', 'A trial');
    await press('Abort the job');
    await press('Run again');
    expect(await named('tab', 'Payslips and files').count()).toBe(0);
    await press('Start');
    await see('Draft');
    await press('Recalculate');
    await eventually(
      async () =>
        (await demo.api.call('GET', `${TENANT}/payruns/jobs?filter=offCycle eq true and jobEnd ne null`)).length === 3,
    );
    const jobs = await demo.api.call('GET', `${TENANT}/payruns/jobs?filter=offCycle eq true`);
    const choices = jobs.map((job) => [job.payDay.slice(0, 10), job.offCycleWageTypes, job.totalEmployeeCount]);
    expect(choices).toEqual(Array(3).fill(['2026-03-10', ['Bonus'], 1]));
    await page.waitForURL(new RegExp(`/payruns/${jobs[2].id}$`));
    await release();

    await openArea('Payruns');
    await press('Start a job');
    await choose('Employees', 'sample-01 · Sample Employee 1');
    await type('Pay day', '27/03/2026');
    await press('Start');
    await read(page.getByRole('main'), 'Job 2026-03', 'pay day 27 Mar 2026');
    // 4,200 less a pension of 222.60 and a tax of 200 + 977.40 × 20% is 3,581.92, of which 947.00 is paid.
    await seeRow('Sample Employee 1', '2,634.92 EUR', '3,200.00', '565.08');
    await release();
  });

  it('refuses to abort a job that a later one builds on, and marks a file as never sent while aborting', async () => {
    await openTab('Payments');
    await press('Bank file…');
    const file = await makeFile();
    await openArea('Payruns');
    await named('link', '2026-03 off-cycle').first().click();
    await press('Abort');
    await type('Reason', 'A mistake');
    await tick(/^I understand/);
    await press('Abort the job');
    await read(dialog(), 'cannot be aborted', '(2026-03) builds on it');
    await named('link', /^Open job \d+ \(2026-03\)$/).click();

    await named('heading', 'Job 2026-03').waitFor();
    await press('Abort');
    await type('Reason', 'A mistake');
    await tick(`Mark ${file.id} as never sent`);
    await tick(/^I understand/);
    await press('Abort the job');
    await see(`Since then, ${file.id} has been marked as never sent. It no longer counts as paid.`);
    await openPaymentsOf(1);
    await readTotal('EUR', 'Open', '947.00');

    await openArea('Payments');
    await press('Pay all that is open…');
    await read(dialog(), '947.00 EUR for 1 employee');
    await tick(/^I have recorded every payment/);
    expect(sumOf(await makeFile())).toBe('947.00');
  });

  it('shows what a deleted job has paid, and records a repayment', async () => {
    await openArea('Payruns');
    await named('link', '2026-03 off-cycle').first().click();
    await press('Abort');
    await type('Reason', 'The bonus was not earned');
    await tick(/^I understand/);
    await press('Abort the job');
    await press('Delete');
    await read(dialog(), '947.00 EUR by the bank file');
    expect(await named('button', 'Delete', dialog()).isDisabled()).toBe(true);
    await tick(/^I understand/);
    await press('Delete', dialog());
    await see('The job is deleted');

    await openPaymentsOf(1);
    await readTotal('EUR', 'Overpaid', '947.00');
    await press('Record a repayment…');
    await type('Amount', '900');
    await press('Record');
    await readTotal('EUR', 'Overpaid', '47.00');
    await readRow('Paid back by the employee', '+900.00 EUR');
    await named('link', /^Deleted \(job \d+\)$/)
      .first()
      .click();
    await named('region', 'Reversing journal').waitFor();
  });

  it('makes prenotes for the two employees with a US account', async () => {
    await openArea('Payments');
    await press('Prenotes…');
    const { text } = await makeFile('checks 2 accounts');
    // An entry's transaction code is 23 for a checking account and 33 for savings, and its amount is in columns 30 to 39.
    expect(text.match(/^6[23]3.{26}0{10}/gm)).toHaveLength(2);
  });

  it('offers no bank file for an imported job, and can cancel it although it is complete', async () => {
    const resultSets = [
      {
        employeeIdentifier: 'sample-03',
        wageTypeResults: [
          { wageTypeNumber: 100, value: 500 },
          { wageTypeNumber: 900, value: 500 },
        ],
        collectorResults: [{ collectorName: 'Net', value: 500 }],
      },
    ];
    const job = { name: 'Opening', payrunName: 'Monthly', divisionName: 'Office', userIdentifier: 'sample-clerk' };
    await demo.api.call('POST', `${TENANT}/payruns/jobs/import`, [
      { ...job, jobStatus: 'Complete', periodStart: '2025-12-01', resultSets },
    ]);
    await page.goto(`${demo.api.url}/t/1/1/payruns`);
    await follow('Opening');
    for (const tab of ['Payslips and files', 'Payments']) {
      await openTab(tab);
      await see('This job was imported as paid by another system, so it has no bank file.');
      expect(await named('button', 'Bank file…').count()).toBe(0);
    }
    await press('Cancel');
    await read(dialog(), '500.00 EUR by the system that the job was imported from');
    await type('Reason', 'The wrong month');
    await tick(/^I understand/);
    await press('Cancel the job');
    await see('Cancelled');
  });

  it('takes UK accounts, names who cannot be paid, and makes a Bacs file', async () => {
    const [division] = await demo.api.call('GET', `${TENANT}/divisions`);
    await demo.api.call('PUT', `${TENANT}/divisions/${division.id}`, {
      ...division,
      attributes: { 'pay.currency': 'GBP' },
    });
    await page.goto(`${demo.api.url}/t/1/1/administration/divisions`);
    await press('Edit Office');
    await type('Sort code', '12-34');
    await type('Account number', '00000001');
    await type('Service user number', '123456');
    await press('Save');
    await see('This must have 6 digits, such as 12-34-56');
    await type('Sort code', '12-34-56');
    await press('Save');
    await see('The division is saved');

    await openArea('Employees');
    await follow('Sample Employee 2');
    await press('Edit name and details');
    await named('combobox', 'Kind of account').selectOption('United Kingdom');
    await type('IBAN', '');
    await type('Sort code', '65-43-21');
    await type('Account number', '00000002');
    await press('Save');
    await see('The employee is saved');

    const choices = {
      periodStart: '2026-04-01',
      retroPayMode: 'None',
      employeeIdentifiers: ['sample-01', 'sample-02'],
    };
    await startJob('April', choices);
    await release();
    await openTab('Payments');
    await press('Bank file…');
    await read(dialog(), 'GBP for 2 employees');
    expect(await named('combobox', 'Format').inputValue()).toBe('bacs');
    await press('Make the file');
    await read(dialog(), 'Sample Employee 1 (sample-01) cannot be paid: “Sort code” is missing');
    await choose('Leave out', 'sample-01 · Sample Employee 1');
    const { text } = await makeFile('pays 3566.77 GBP in 1 transfer', 'Left out as asked', 'sample-01');
    // The payee's account, the code 99 of a credit, the payer's account, and the amount in pence.
    expect(text).toMatch(/^6543210000000209912345600000001.{4}00000356677/m);
  });
});
