import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { fetchDocument, projectRoot } from '@wagewright/testing';
import { passTestFile } from './test-files';

async function passExample(platform, country) {
  const file = (...names) => path.join(projectRoot, 'regulations', country, ...names);
  const years = (await readdir(file('years'))).map((name) => file('years', name));
  return passTestFile(platform, file('example/company.pt.yaml'), [file('regulation.yaml'), ...years]);
}

export function describeExamples(shared) {
  it('pays the UK example company, with every amount on its payslip and in an account', async () => {
    const tenant = await passExample(shared.platform, 'uk');
    const [job] = await tenant.call('GET', "/payruns/jobs?filter=name eq '2026-05' and parentJobId eq null");
    for (const report of ['payslips', 'ledgerjournal']) {
      expect(await fetchDocument(tenant, `/payruns/jobs/${job.id}/${report}`)).toMatchObject({
        status: 200,
        notices: [],
      });
    }
  });

  it('pays the US example company, with every amount on its payslip and in an account', async () => {
    const tenant = await passExample(shared.platform, 'us');
    const [job] = await tenant.call('GET', "/payruns/jobs?filter=name eq '2026-01-23'");
    for (const report of ['payslips', 'ledgerjournal']) {
      expect(await fetchDocument(tenant, `/payruns/jobs/${job.id}/${report}`)).toMatchObject({
        status: 200,
        notices: [],
      });
    }
    // This period ends on 3 January 2027, and the one before is the last that is paid in 2026.
    expect((await tenant.call('GET', '/calendars/cycle?calendarName=Biweekly&cycleMoment=2026-12-21')).start).toMatch(
      /^2026-12-21/,
    );
  });
}
