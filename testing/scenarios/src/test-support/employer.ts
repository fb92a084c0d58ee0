import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { readExchangeFile } from '@wagewright/files/node';
import { company, payOf, projectRoot } from '@wagewright/testing/samples';
import { platform } from './platform';

export const regulationPath = (country, ...names) =>
  path.join(projectRoot, 'regulations', country.toLowerCase(), ...names);

export async function importRegulation(country) {
  const years = (await readdir(regulationPath(country, 'years'))).map((name) => path.join('years', name));
  for (const name of ['regulation.yaml', ...years]) {
    const { source, warnings } = await readExchangeFile(regulationPath(country, name));
    const report = await platform.importFile(source.document.content);
    expect([...warnings, ...report.warnings]).toEqual([]);
  }
}

let entered = 0;

/** A case with its fields' values, still without an employee. Of two, the one made later wins. */
export function entry(caseName, fields, start, end = null, operation = null) {
  const named = typeof fields === 'object' && fields !== null ? fields : { [caseName]: fields };
  const created = new Date(Date.UTC(2025, 0, 2, 0, ++entered)).toISOString();
  const values = Object.entries(named).map(([caseFieldName, value]) => ({
    ...{ caseFieldName, value, start, end, operation, created },
  }));
  return { userIdentifier: 'clerk', divisionName: 'Office', created, case: { caseName, values } };
}

export const ending = (caseName, lastDay) => entry(caseName, null, null, lastDay, 'End');
export const correction = (caseName, value, start) => entry(caseName, value, start, null, 'Correct');

export function cancellationOf({ created, case: { caseName }, ...change }, more = {}) {
  return { ...change, cancellationCreated: created, case: { caseName }, ...more };
}

/** As if it had been entered at that moment. */
export function enteredAt(created, change) {
  const values = change.case.values.map((value) => ({ ...value, created }));
  return { ...change, created, case: { ...change.case, values } };
}

export const forEmployee = (employeeIdentifier, ...entries) => entries.map((own) => ({ ...own, employeeIdentifier }));

/** A tenant with the country's shared regulation below its own. `staff` has the entries of each employee. */
export function openEmployer(country, calendar, staff, wageTypes = []) {
  const facts = Object.entries(staff).flatMap(([identifier, entries]) => forEmployee(identifier, ...entries));
  const regulation = { cases: [], collectors: [] };
  const file = company({ employees: Object.keys(staff), facts, wageTypes, calendar, regulation });
  const [tenant] = file.tenants;
  tenant.payrolls[0].layers.push({ level: 0, regulationName: country });
  const provider = { providerTenantIdentifier: `Statutory ${country}`, providerRegulationName: country };
  return platform.openTenant({
    ...file,
    regulationShares: [{ ...provider, consumerTenantIdentifier: tenant.identifier }],
  });
}

/** Adds a division with a payroll and a payrun of the same name, and puts employees into both divisions. */
export function addDivision(employer, country, name, calendar, staff) {
  const cases = Object.entries(staff).flatMap(([identifier, entries]) =>
    forEmployee(identifier, ...entries).map((change) => ({ ...change, divisionName: name })),
  );
  return employer.add({
    calendars: [{ name, ...calendar }],
    divisions: [{ name, calendar: name }],
    employees: Object.keys(staff).map((identifier) => ({ identifier, divisions: ['Office', name] })),
    payrolls: [{ name, divisionName: name, layers: [{ level: 0, regulationName: country }], cases }],
    payruns: [{ name, payrollName: name }],
  });
}

/** Runs a job that must succeed. Its amounts are named without their namespace. */
export async function pay(employer, period, choices = {}) {
  const job = await employer.run(period, choices);
  expect(job.errorMessage).toBeNull();
  const amounts = payOf(await employer.resultsOf(job));
  const warnedOf = (text) =>
    job.warnings.filter(({ message }) => message.includes(text)).flatMap((own) => own.employeeIdentifiers);
  return { ...JSON.parse(JSON.stringify(amounts).replace(/"U[KS]\./g, '"')), job, warnedOf };
}

export async function failuresOf(employer, period) {
  const job = await employer.run(period);
  expect(job.jobStatus).toBe('Abort');
  const failures = await employer.failuresOf(job);
  return Object.fromEntries(failures.map(({ employeeIdentifier, message }) => [employeeIdentifier, message]));
}

/** A year's data file as lookups of the company's own layer, under another year's name. */
export async function addSampleYear(employer, country, year, sampleYear) {
  const { source } = await readExchangeFile(regulationPath(country, 'years', `${year}.json`));
  const text = JSON.stringify(source.document.content.tenants[0].regulations[0].lookups);
  const lookups = JSON.parse(text.replaceAll(year, sampleYear)).map((own) => ({
    ...own,
    name: `${country}.${own.name}`,
  }));
  await employer.add({ regulations: [{ name: 'Pay', updateMode: 'NoUpdate', lookups }] });
}
