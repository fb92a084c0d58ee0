import { fetchDocument, sharedPlatform } from '@wagewright/testing';
import { openPayingCompany, usAccount, valueOf } from './test-support/paying-company';

const DOCUMENTS = ['payslips', 'payslips?format=html', 'register', 'cumulativejournal', 'ledgerjournal'];

let tenant, january, february, released;

const documentsOf = (job) => Array.fromAsync(DOCUMENTS, async (route) => (await tenant.document(job, route)).text);

// February pays A 1,100 and 100 of arrears, and B 500 for half the month and 1,000 for the other.
beforeAll(async () => {
  tenant = await openPayingCompany(await sharedPlatform(), { A: { 'pay.costCentres': 'Sales' }, B: {}, C: {} });
  january = await tenant.run('2026-01');
  await tenant.enter(valueOf('A', 'Salary', '1100', '2026-01-01'), valueOf('B', 'Salary', '2000', '2026-02-15'));
  february = await tenant.run('2026-02', { completedJobStatus: 'Release' });
  released = await documentsOf(february);
});

it('starts from documents with parts, corrections, amounts to date and the pay day', () => {
  const { Payslips, Lines } = JSON.parse(released[0]);
  expect(Payslips).toMatchObject([
    { NetPay: 1080, NetPayYearToDate: 1980, PayDay: '2026-02-28T00:00:00Z' },
    { NetPay: 1350 },
    { NetPay: 900 },
  ]);
  expect(Lines.filter(({ Kind }) => Kind !== 'Line').map(({ Kind, Amount }) => [Kind, Amount])).toEqual([
    ['Correction', 100],
    ['Part', 500],
    ['Part', 1000],
  ]);
});

it('keeps them when names, accounts, the employer, the regulation and the status change', async () => {
  await tenant.change('A', {
    identifier: 'Z',
    lastName: 'Renamed',
    culture: 'de-DE',
    attributes: { ...usAccount('SWAPPED'), 'pay.currency': 'EUR' },
  });
  await tenant.call('POST', '/attributes/employer.name', '"Another Company"');
  const tax = {
    wageTypeNumber: 500,
    name: 'Tax',
    nameLocalizations: { en: 'Levy' },
    valueExpression: '0',
    attributes: { 'report.section': 'info', 'report.account': 'Other' },
  };
  await tenant.add({ regulations: [{ name: 'Pay', updateMode: 'NoUpdate', wageTypes: [tax] }] });
  await tenant.changeStatus(february, 'Process');
  expect(await documentsOf(february)).toEqual(released);
});

it('keeps them when an earlier period is paid again, and when employees are deleted', async () => {
  await tenant.enter(valueOf('C', 'Bonus', '500', '2026-01-20'));
  await tenant.run('2026-01', { jobResult: 'Incremental', employeeIdentifiers: ['C'] });
  const ofJanuary = await documentsOf(january);
  const { id } = await tenant.employee('B');
  await tenant.call('DELETE', `/employees/${id}`);
  expect([await documentsOf(february), await documentsOf(january)]).toEqual([released, ofJanuary]);
  expect(JSON.parse((await tenant.document(february, `payslips?employeeId=${id}`)).text).Payslips).toMatchObject([
    { NetPay: 1350 },
  ]);
});

it('pays the accounts that were approved, also of a deleted employee, and says that one has changed', async () => {
  const { paid, said } = await tenant.file(february);
  expect(paid).toEqual({ A: 1080, B: 1350, C: 900 });
  expect(said).toMatch(/changed after the release, and the file pays the approved one.*Sample A/);
});

it('keeps them when the job is cancelled, and adds the reversing journal, which outlives the job', async () => {
  await tenant.changeStatus(february, 'Cancel');
  const [payslips, html, register, , journal] = await documentsOf(february);
  expect([payslips, register, html]).toEqual([released[0], released[2], expect.stringContaining('no longer counts')]);
  const { Journal, Reversal } = JSON.parse(journal);
  expect(Journal).toEqual(JSON.parse(released[4]).Journal);
  expect(Reversal.map(({ Account, CostCentre, Debit, Credit }) => [Account, CostCentre, Debit, Credit])).toEqual([
    ['Net', null, 3330, null],
    ['Tax', null, 370, null],
    ['Wages', null, null, 2500],
    ['Wages', 'Sales', null, 1200],
    [null, null, 3700, 3700],
  ]);

  const [file] = await tenant.call('GET', '/payments/bankfiles');
  const bytes = async () => (await fetchDocument(tenant, `/payments/bankfiles/${file.id}`)).text;
  const before = await bytes();
  await tenant.call('DELETE', `/payruns/jobs/${february.id}`);
  expect([(await tenant.document(february, 'ledgerjournal')).text, await bytes()]).toEqual([journal, before]);
  expect((await tenant.document(february, 'register')).status).toBe(400);
});

it('keeps the amounts to date when an earlier job is deleted, and goes with its tenant', async () => {
  const other = await openPayingCompany(tenant.platform);
  const [first, second] = [await other.run('2026-01'), await other.run('2026-02')];
  await other.file(second);
  await other.call('DELETE', `/payruns/jobs/${first.id}`);
  const toDate = async (job) => JSON.parse((await other.document(job, 'payslips')).text).Payslips[0].NetPayYearToDate;
  expect([await toDate(second), await toDate(await other.run('2026-03'))]).toEqual([1800, 1800]);
  expect((await other.request('DELETE', '')).status).toBe(200);
});
