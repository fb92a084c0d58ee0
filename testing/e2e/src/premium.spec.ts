import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { Client as McpClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { company, fact, projectRoot, runCommand, salaryWageType, TenantDriver } from '@wagewright/testing';
import { startWatchedPlatform } from './test-support/stored-data';

const OFFICE = { employer_id: 'e00000000000000000000002', policy_id: 'a00000000000000000000002' };
const BUILDERS = { employer_id: 'e00000000000000000000003', policy_id: 'a00000000000000000000003' };
const SAMPLE_FILE = path.join(projectRoot, 'examples/demo/premium.yaml');

let platform, tenant, key;
const issuedKeys = [];

async function newKey(body, owner = tenant) {
  const made = await owner.call('POST', '/premium/keys', { name: 'Agent', ...body });
  issuedKeys.push(made.key);
  return made;
}

async function newTenant(identifier) {
  const owner = new TenantDriver(platform, await platform.call('POST', '/api/tenants', { identifier }));
  const { status, text } = await platform.request(
    'POST',
    `${owner.route}/premium/imports`,
    await readFile(SAMPLE_FILE),
    { 'Content-Type': 'application/yaml' },
  );
  if (status !== 200) throw new Error(text);
  return owner;
}

let employers = 0;

/** An employer of its own, so that nothing has been billed on its policy. */
async function newPolicy(choices = {}, owner = tenant) {
  const ids = { employer_id: `employer-${++employers}`, policy_id: `policy-${employers}` };
  const policy = {
    identifier: ids.policy_id,
    policyNumber: `SAMPLE-${employers}`,
    carrierName: 'Sample Mutual',
    effectiveDate: '2025-01-01',
    expirationDate: '2045-01-01',
    payrollFrequency: 'MONTHLY',
    rates: [{ state: 'CA', classCode: '8810', rate: 1 }],
    ...choices,
  };
  await owner.call('POST', '/premium/imports', {
    employers: [{ identifier: ids.employer_id, name: 'Sample', payrollCompany: 'Sample Payroll', policies: [policy] }],
  });
  return ids;
}

/** As the simplest clients do it: with two headers, and neither a session nor a handshake. */
async function post(body, { bearer = key, headers = {}, method = 'POST' } = {}) {
  const answer = await fetch(`${platform.url}/mcp`, {
    method,
    headers: { 'Content-Type': 'application/json', ...(bearer && { Authorization: `Bearer ${bearer}` }), ...headers },
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  });
  const text = await answer.text();
  return {
    status: answer.status,
    type: answer.headers.get('content-type'),
    text,
    ...(text && { body: JSON.parse(text) }),
  };
}

const rpc = (method, params, options) => post({ jsonrpc: '2.0', id: 7, method, params }, options);
const attempt = (name, given, options) => rpc('tools/call', { name, arguments: given }, options);

async function call(name, given, options) {
  const { body } = await attempt(name, given, options);
  if (body.error) throw new Error(JSON.stringify(body.error));
  return JSON.parse(body.result.content[0].text);
}

async function file(ids, rows) {
  const filed = await call('submit_payroll_data', { ...ids, rows });
  const { phase_2, phase_3, row_breakdown } = await call('get_submission_status', { file_id: filed.file_id });
  return {
    ...filed,
    ...row_breakdown,
    auditable: phase_2.total_auditable_wages_cents,
    premium: phase_3.total_premium_cents,
  };
}

const person = (name, more = {}) => ({
  employee_first_name: 'Sample',
  employee_last_name: name,
  check_date: '2026-03-31',
  gross_wages: 1000,
  ...more,
});
const listed = (list, filter, owner = tenant) =>
  owner.call('GET', `/premium/${list}?filter=${encodeURIComponent(filter)}`);

async function storedRowsOf({ submission_id }) {
  const [{ id }] = await listed('submissions', `identifier eq '${submission_id}'`);
  return listed('rows', `submissionId eq ${id}`);
}

beforeAll(async () => {
  platform = await startWatchedPlatform({
    WAGEWRIGHT_LOG_LEVEL: 'debug',
    WAGEWRIGHT_LOG_REQUESTS: 'true',
    WAGEWRIGHT_WORKERS: '1',
  });
  // Large requests pass through this table, and are gone before a dump could see them.
  await platform.database.query(`
    CREATE TABLE platform."SeenParcel" (content text);
    CREATE RULE keep AS ON INSERT TO platform."Parcel" DO ALSO INSERT INTO platform."SeenParcel" VALUES (NEW.content)`);
  tenant = await newTenant('Carrier');
  ({ key } = await newKey({ payrollCompany: 'Sample Payroll' }));
});
afterAll(() => platform?.stop());

describe('the six tools', () => {
  async function useAll(use) {
    const ids = await newPolicy({ locations: [{ identifier: 'site', state: 'ca' }] });
    const rows = [person('One'), person('Two', { class_code: '9999' })];
    const term = {
      policy_id: ids.policy_id,
      policy_number: `SAMPLE-${employers}`,
      status: 'active',
      effective_date: '2025-01-01',
      expiration_date: '2045-01-01',
    };
    expect(await use('list_employer_policies', { employer_id: ids.employer_id })).toEqual({
      employer_id: ids.employer_id,
      policy_count: 1,
      policies: [{ ...term, carrier_name: 'Sample Mutual', fee_count: 1 }],
    });
    expect(await use('get_expected_fields', ids)).toEqual({
      employer_id: ids.employer_id,
      employer_name: 'Sample',
      policies: [
        {
          ...term,
          carrier: 'Sample Mutual',
          class_codes: ['8810'],
          states: ['CA'],
          locations: [{ id: 'site', state: 'CA' }],
          payroll_frequency: 'MONTHLY',
          fields: {
            required: [expect.objectContaining({ name: 'gross_wages', type: 'number' })],
            optional: expect.any(Array),
          },
        },
      ],
    });
    const hex = expect.stringMatching(/^[0-9a-f]{24}$/);
    const finding = { field: 'class_code', message: expect.stringContaining('"9999"') };
    expect(await use('validate_payroll_submission', { ...ids, rows })).toEqual({
      submission_id: hex,
      status: 'dry_run_complete',
      dry_run: true,
      row_count: 2,
      validation: { valid: false, error_count: 1, warning_count: 0, errors: [{ row: 2, ...finding }], warnings: [] },
    });
    const filed = await use('submit_payroll_data', { ...ids, rows });
    const { submission_id, file_id } = filed;
    expect(filed).toEqual({
      submission_id: hex,
      file_id: hex,
      status: 'submitted_and_validated',
      row_count: 2,
      message: expect.stringContaining('1 green, 1 red'),
    });
    const counts = { total_rows: 2, green_rows: 1, red_rows: 1 };
    expect(await use('get_submission_status', { submission_id })).toEqual({
      submission_id,
      file_id,
      file_status: 'validated',
      phase_1: { ...counts, status: 'complete' },
      phase_2: { total_auditable_wages_cents: 100_000, rows_processed: 1, status: 'complete' },
      phase_3: { total_premium_cents: 1000, rows_processed: 1, status: 'complete' },
      row_breakdown: { green: 1, red: 1 },
    });
    expect(await use('get_validation_errors', { file_id })).toEqual({
      file_id,
      ...counts,
      errors: [
        {
          row_id: hex,
          row_number: 2,
          employee_name: 'Sample Two',
          reasons: [{ ...finding, suggestion: 'Use one of: 8810' }],
        },
      ],
      has_more: false,
    });
  }

  it('answer the official client', async () => {
    const client = new McpClient({ name: 'test', version: '1' });
    const requestInit = { headers: { Authorization: `Bearer ${key}` } };
    await client.connect(new StreamableHTTPClientTransport(new URL('/mcp', platform.url), { requestInit }));
    try {
      expect((await client.listTools()).tools).toHaveLength(6);
      await useAll(async (name, given) =>
        JSON.parse((await client.callTool({ name, arguments: given })).content[0].text),
      );
    } finally {
      await client.close();
    }
  });

  it('answer a bare client', async () => {
    expect(await rpc('initialize')).toMatchObject({
      status: 200,
      type: expect.stringContaining('application/json'),
      body: {
        id: 7,
        result: {
          protocolVersion: '2025-03-26',
          capabilities: { tools: { listChanged: false } },
          serverInfo: { name: 'wagewright-premium' },
        },
      },
    });
    expect((await rpc('tools/list')).body.result.tools).toHaveLength(6);
    await useAll(call);
  });

  it('say which fields a row cannot leave out, and hide expired policies', async () => {
    const [{ fields }] = (await call('get_expected_fields', { employer_id: OFFICE.employer_id })).policies;
    const optional = Object.fromEntries(fields.optional.map((field) => [field.name, field]));
    expect(optional).toMatchObject({
      class_code: { valid_values: ['8742', '8810'], required_in_row: true },
      state: { valid_values: ['CA'] },
      is_officer: {},
    });
    expect([optional.state.required_in_row, optional.ssn]).toEqual([undefined, undefined]);

    const ids = await newPolicy({ expirationDate: '2026-01-01' });
    expect(await call('list_employer_policies', ids)).toMatchObject({ policy_count: 0 });
    expect(await call('list_employer_policies', { ...ids, include_expired: true })).toMatchObject({
      policies: [{ status: 'expired' }],
    });
    expect(await file(ids, [person('Late', { check_date: '2025-12-31' }), person('Later')])).toMatchObject({
      green: 1,
      red: 1,
    });
  });

  it('give the red rows a hundred at a time', async () => {
    const { file_id } = await file(await newPolicy(), [person('Green'), ...Array(150).fill({})]);
    const pageAt = async (offset) => {
      const { errors, has_more } = await call('get_validation_errors', { file_id, offset });
      return [errors.length, errors[0].row_number, has_more];
    };
    expect([await pageAt(undefined), await pageAt(100)]).toEqual([
      [100, 2, true],
      [50, 102, false],
    ]);
  });
});

describe('the worked examples', () => {
  const centsOf = (row) =>
    [
      row.grossWages,
      row.auditableWages,
      row.manualPremium,
      row.modifiedPremium,
      ...row.charges.map(({ amount }) => amount),
      row.premium,
    ].map((dollars) => Math.round(dollars * 100));
  const greenCentsOf = async (filed) => (await storedRowsOf(filed)).filter(({ isGreen }) => isGreen).map(centsOf);

  it('A', async () => {
    const filed = await file(OFFICE, [
      { class_code: '8810', gross_wages: 2860, overtime: 460 },
      { class_code: '8742', hours: 77.5, rate: 31.15 },
      { gross_wages: 900 },
    ]);
    expect(filed).toMatchObject({ green: 2, red: 1, auditable: 512_080, premium: 2623 });
    expect(await greenCentsOf(filed)).toEqual([
      [286_000, 270_667, 1137, 1046, 54, 52, 1152],
      [241_413, 241_413, 1473, 1355, 48, 68, 1471],
    ]);
  });

  it('B', async () => {
    const pay = { class_code: '5001', gross_wages: 1300, overtime: 300 };
    const officer = { state: 'PA', class_code: '9001', is_officer: true };
    const filed = await file(BUILDERS, [
      { state: 'PA', ...pay },
      { state: 'NC', ...pay },
      { ...officer, annual_salary: 200_000 },
      { ...officer, gross_wages: 600 },
      { state: 'OH', class_code: '5001', gross_wages: 1000 },
    ]);
    expect(filed).toMatchObject({ green: 4, red: 1, auditable: 650_000, premium: 19_416 });
    expect(await greenCentsOf(filed)).toEqual([
      [130_000, 130_000, 8905, 9306, 233, 9539],
      [130_000, 120_000, 8220, 8590, 8590],
      [384_615, 300_000, 900, 941, 24, 965],
      [60_000, 100_000, 300, 314, 8, 322],
    ]);
  });
});

describe('errors', () => {
  const failure = (status, code, id, more = {}) => ({ status, body: { jsonrpc: '2.0', id, error: { code, ...more } } });
  const rows = [{ class_code: '8810', gross_wages: 1 }];

  it.each([
    ['no JSON', '{"ssn": 000-12-3456', failure(400, -32700, null)],
    ['no body', '', failure(400, -32700, null)],
    ['no request', '{"id": 1, "method": "ping"}', failure(400, -32600, 1)],
    ['an empty batch', '[]', failure(400, -32600, null)],
    ['deep nesting', '['.repeat(100_000), failure(400, -32600, null)],
    ['a tool call without an id', '{"jsonrpc": "2.0", "method": "tools/call"}', failure(400, -32600, null)],
    ['more than 5 MB', ' '.repeat(5 * 2 ** 20 + 1), failure(413, -32600, null)],
    ['an unknown method', '{"jsonrpc": "2.0", "id": "a", "method": "resources/list"}', failure(200, -32601, 'a')],
  ])('for %s', async (_, body, expected) => {
    const answer = await post(body);
    expect(answer).toMatchObject(expected);
    expect(answer.text).not.toContain('000-12');
  });

  it.each([
    ['name', 'no_such_tool', {}],
    ['employer_id', 'list_employer_policies', {}],
    ['include_expired', 'list_employer_policies', { ...OFFICE, include_expired: 'yes' }],
    ['policy_id', 'get_expected_fields', { ...OFFICE, policy_id: BUILDERS.policy_id }],
    ['rows', 'validate_payroll_submission', { ...OFFICE, rows: [] }],
    ['rows', 'submit_payroll_data', { ...OFFICE, rows: Array(5001).fill({}) }],
    ['dry_run', 'submit_payroll_data', { ...OFFICE, rows, dry_run: 'true' }],
    ['dryRun', 'submit_payroll_data', { ...OFFICE, rows, dryRun: true }],
    ['submission_id', 'get_submission_status', {}],
    ['file_id', 'get_validation_errors', { file_id: 'unknown' }],
    ['offset', 'get_validation_errors', { file_id: 'unknown', offset: -1 }],
  ])('for a bad %s of %s', async (field, name, given) => {
    expect(await attempt(name, given)).toMatchObject(failure(200, -32602, 7, { data: { field } }));
  });

  it('for a key that is missing, wrong or revoked', async () => {
    const made = await newKey({ employers: [OFFICE.employer_id] });
    expect(made.prefix).toBe(made.key.slice(0, 12));
    expect((await rpc('ping', undefined, { bearer: made.key })).body.result).toEqual({});
    await tenant.call('DELETE', `/premium/keys/${made.id}`);
    for (const bearer of [null, 'mcp_wrong', made.key])
      expect(await rpc('initialize', undefined, { bearer })).toMatchObject(failure(401, -32001, 7));
    expect((await post(' '.repeat(2 ** 20), { bearer: made.key })).status).toBe(401);
  });

  it("for what lies outside a key's scope, which looks like what does not exist", async () => {
    const [first, second] = [await file(BUILDERS, [{ gross_wages: 1 }]), await file(BUILDERS, [{ gross_wages: 2 }])];
    const twin = await newTenant('Twin');
    const ofOffice = { bearer: (await newKey({ employers: [OFFICE.employer_id] })).key };
    const ofTwin = { bearer: (await newKey({ payrollCompany: 'Sample Payroll' }, twin)).key };
    for (const name of [
      'list_employer_policies',
      'get_expected_fields',
      'validate_payroll_submission',
      'submit_payroll_data',
    ]) {
      const answer = await attempt(name, { ...BUILDERS, rows }, ofOffice);
      expect(answer).toMatchObject(failure(200, -32002, 7));
      expect(await attempt(name, { ...BUILDERS, rows, employer_id: 'unknown' }, ofOffice)).toEqual(answer);
    }
    for (const name of ['get_submission_status', 'get_validation_errors']) {
      const unknown = await attempt(name, { file_id: 'unknown' });
      for (const stranger of [ofOffice, ofTwin])
        expect(await attempt(name, { file_id: first.file_id }, stranger)).toEqual(unknown);
      expect(await attempt(name, { file_id: first.file_id, submission_id: second.submission_id })).toMatchObject(
        failure(200, -32602, 7),
      );
    }
    await call('submit_payroll_data', { ...OFFICE, rows }, ofTwin);
    await platform.call('DELETE', twin.route);
    expect((await rpc('ping', undefined, ofTwin)).status).toBe(401);
  });

  it('for a real submission by a sandbox key, which stores as little as any dry run', async () => {
    const sandbox = { bearer: (await newKey({ payrollCompany: 'Sample Payroll', sandbox: true })).key };
    const before = await platform.dump();
    const dryRun = { status: 'dry_run_complete', dry_run: true, validation: { valid: true } };
    expect(await attempt('submit_payroll_data', { ...OFFICE, rows }, sandbox)).toMatchObject(
      failure(200, -32003, 7, { data: dryRun }),
    );
    expect(await call('submit_payroll_data', { ...OFFICE, rows, dry_run: true }, sandbox)).toMatchObject(dryRun);
    const { submission_id } = await call('submit_payroll_data', { ...OFFICE, rows, dry_run: true });
    expect(await attempt('get_submission_status', { submission_id })).toMatchObject(failure(200, -32602, 7));
    expect(await platform.dump()).toEqual(before);
  });

  it('for a fault of the server, which tells nothing of it and stores no part', async () => {
    const ids = await newPolicy();
    await platform.database.query('ALTER TABLE premium."PremiumRow" ADD CONSTRAINT broken CHECK (false) NOT VALID');
    const answer = await attempt('submit_payroll_data', { ...ids, rows: [person('Fault', { ssn: '000-12-3456' })] });
    await platform.database.query('ALTER TABLE premium."PremiumRow" DROP CONSTRAINT broken');
    expect(answer).toMatchObject(failure(200, -32603, 7));
    expect(answer.text).not.toMatch(/broken|PremiumRow/);
    expect(await file(ids, [person('Fault', { ssn: '000-12-3456' })])).not.toHaveProperty('duplicate');
  });

  it('for a secret that has changed, under which all would be billed again', async () => {
    const ids = await newPolicy();
    const { submission_id } = await file(ids, [person('One', { ssn: '000-12-3456' })]);
    await platform.database.query(
      `UPDATE premium."PremiumSubmission" SET "secretCheck" = 'other' WHERE identifier = $1`,
      [submission_id],
    );
    const { body } = await attempt('submit_payroll_data', { ...ids, rows: [person('Two', { ssn: '000-12-3457' })] });
    expect(body.error).toMatchObject({ code: -32603, message: expect.stringContaining('has changed') });
  });
});

it('keeps to the transport of MCP', async () => {
  const ping = { jsonrpc: '2.0', id: 1, method: 'ping' };
  const notification = { jsonrpc: '2.0', method: 'notifications/initialized' };
  expect(await post(notification)).toMatchObject({ status: 202, text: '' });
  expect((await post([ping, notification, 5])).body).toMatchObject([
    { id: 1, result: {} },
    { id: null, error: { code: -32600 } },
  ]);
  for (const method of ['GET', 'DELETE']) expect((await post(undefined, { method })).status).toBe(405);
  const statusFrom = async (Origin) => (await post(ping, { headers: { Origin } })).status;
  expect(await Array.fromAsync([platform.url, 'https://foreign.invalid', 'null'], statusFrom)).toEqual([200, 403, 403]);

  const body = JSON.stringify({
    ...ping,
    method: 'tools/call',
    params: {
      name: 'validate_payroll_submission',
      arguments: { ...OFFICE, rows: [{ class_code: '8810', gross_wages: 77 }] },
    },
  });
  expect((await post(body.replace('77', '1e400'))).body.result.content[0].text).toContain('is not a number');
});

describe('billing once', () => {
  it('a submission that is sent several times at once, in any order', async () => {
    const ids = await newPolicy();
    const rows = [{ gross_wages: 1000, check_date: '2026-03-31' }, person('One'), person('Two')];
    const answers = await Promise.all([rows, rows, rows.toReversed(), rows].map((each) => file(ids, each)));
    expect(new Set(answers.map(({ submission_id }) => submission_id)).size).toBe(1);
    expect(answers.filter(({ duplicate }) => duplicate)).toHaveLength(3);
    const [{ policyId }] = await listed('submissions', `identifier eq '${answers[0].submission_id}'`);
    expect(await listed('submissions', `policyId eq ${policyId}`)).toMatchObject([{ premium: 30 }]);
  });

  it('the green rows of a corrected file that is sent whole, also at once', async () => {
    const ids = await newPolicy();
    expect(await file(ids, [person('One'), person('Two', { state: 'ZZ' })])).toMatchObject({ green: 1, premium: 1000 });
    const corrected = [person('ONE'), person('Two')];
    const [second, third] = await Promise.all([file(ids, corrected), file(ids, [...corrected, person('Three')])]);
    expect(second.premium + third.premium).toBe(2000);
  });

  it('a file that was all red until the policy was put right, and keeps its amounts from then on', async () => {
    const ids = await newPolicy();
    const rows = [person('One', { class_code: '8742' })];
    const first = await file(ids, rows);
    expect(await file(ids, rows)).toMatchObject({ duplicate: true, file_id: first.file_id });
    const [{ employerId, policyId }] = await listed('submissions', `identifier eq '${first.submission_id}'`);
    const route = `/premium/employers/${employerId}/policies/${policyId}`;
    const line = await tenant.call('POST', `${route}/rates`, { state: 'CA', classCode: '8742', rate: 2 });
    expect(await file(ids, rows)).toMatchObject({ green: 1, premium: 2000 });
    await tenant.call('PUT', `${route}/rates/${line.id}`, { ...line, rate: 3 });
    expect(await file(ids, rows)).toMatchObject({ duplicate: true, premium: 2000 });
    expect((await tenant.request('DELETE', route)).status).toBe(409);
  });

  it("what is under a yearly cap, and an officer's limit, across files", async () => {
    const ids = await newPolicy({ rates: ['NV', 'PA'].map((state) => ({ state, classCode: '8810', rate: 1 })) });
    const pay = (check_date) => [{ state: 'NV', ssn: '000-12-3456', gross_wages: 20_000, check_date }];
    const files = await Promise.all(['2026-01-31', '2026-02-28', '2026-03-31'].map((day) => file(ids, pay(day))));
    expect(files.map(({ auditable }) => auditable).sort((left, right) => left - right)).toEqual([
      0, 1_600_000, 2_000_000,
    ]);
    const officer = (gross_wages) => [person('Officer', { state: 'PA', is_officer: true, gross_wages })];
    // 1,000 a week is 4,333.33 a month.
    expect([await file(ids, officer(1)), await file(ids, officer(2))]).toMatchObject([
      { auditable: 433_333 },
      { red: 1 },
    ]);
  });
});

describe('an import', () => {
  const policy = {
    policyNumber: 'P',
    carrierName: 'Sample',
    effectiveDate: '2026-01-01',
    expirationDate: '2027-01-01',
    payrollFrequency: 'weekly',
  };
  const fileWith = (choices) => ({
    employers: [{ name: 'Imported', payrollCompany: 'Imports', policies: [{ ...policy, ...choices }] }],
    keys: [{ name: 'Importer', payrollCompany: 'Imports' }],
  });
  const charge = (name) => ({ name, basis: 'PercentOfPremium', rate: 5 });

  it('can be repeated, and leaves a policy just the charges that it lists', async () => {
    const first = await tenant.call('POST', '/premium/imports', fileWith({ charges: [charge('Old')] }));
    const second = await tenant.call('POST', '/premium/imports', fileWith({ charges: [charge('New')] }));
    issuedKeys.push(first.newKeys[0].key);
    expect(second).toMatchObject({ newKeys: [], removedCount: 1 });
    expect(second.counts.filter(({ created }) => created > 0)).toMatchObject([{ kind: 'PremiumCharge' }]);
    const [{ identifier }] = await listed('employers', "name eq 'Imported'");
    expect(
      await call(
        'list_employer_policies',
        { employer_id: identifier, include_expired: true },
        { bearer: first.newKeys[0].key },
      ),
    ).toMatchObject({ policy_count: 1 });
  });

  it.each([
    [{ experienceMdo: 0.9 }, 'experienceMdo'],
    [{ experienceMod: 92 }, 'experienceMod'],
    [{ expirationDate: '2026-01-01' }, 'expirationDate'],
    [{ rates: [{ state: 'ZZ', classCode: '1', rate: 1 }] }, 'rates[0].state'],
    [{ charges: [charge('Twice'), charge('Twice')] }, 'charges[1]'],
  ])('with %j names the place, and stores nothing', async (choices, place) => {
    const { status, body } = await tenant.request('POST', '/premium/imports', {
      ...fileWith(choices),
      stateRules: [{ state: 'TX' }],
    });
    expect([status, Object.keys(body.errors)]).toEqual([400, [`employers[0].policies[0].${place}`]]);
    expect(await listed('staterules', "state eq 'TX'")).toEqual([]);
  });
});

describe('a payrun job', () => {
  let owner, policyId;
  const marked = (name, mark) => ({
    name,
    caseType: 'Employee',
    fields: [{ name, valueType: 'String', timeType: 'Period', attributes: { 'premium.field': mark } }],
  });
  const submit = (job, body = {}) =>
    owner.request('POST', `/payruns/jobs/${job.id}/premiumsubmissions`, { policyId, ...body });
  const figuresOf = ({ rows }) =>
    rows.map((row) => [row.employeeName, row.classCode, row.state, row.auditableWages, row.premium]);

  beforeAll(async () => {
    const since = (employee, values) =>
      Object.entries(values).map(([field, value]) => fact(employee, field, value, '2026-01-01'));
    const sample = company({
      employees: ['A', 'B', 'C', 'D'],
      wageTypes: [
        { ...salaryWageType, attributes: { 'report.section': 'earning' } },
        {
          wageTypeNumber: 110,
          name: 'Overtime',
          valueExpression: "caseValue('HourlyRate')",
          attributes: { 'report.section': 'earning', 'premium.field': 'overtime' },
        },
      ],
      facts: [
        ...since('A', { Salary: '3000', HourlyRate: '300', Class: '8810', State: 'CA', Ssn: '000-98-7654' }),
        ...since('B', { Salary: '3000', Class: '8810' }),
        fact('B', 'State', 'CA', '2026-01-01', { end: '2026-01-10' }),
        fact('B', 'State', 'NC', '2026-01-11', { end: '2026-01-20', created: '2020-01-02' }),
        ...since('C', { Salary: '1000', State: 'CA' }),
        ...since('D', { Salary: '1000' }),
      ],
    });
    const [content] = sample.tenants;
    content.regulations[0].cases.push(marked('Class', 'class_code'), marked('State', 'state'), marked('Ssn', 'ssn'));
    content.employees[3].attributes = { 'pay.currency': 'EUR' };
    owner = await TenantDriver.import(platform, sample);
    const rates = [
      ['CA', '8810', 1],
      ['NC', '8810', 2],
      ['CA', '8742', 3],
    ].map(([state, classCode, rate]) => ({ state, classCode, rate }));
    await newPolicy({ rates }, owner);
    const [employer] = await owner.call('GET', '/premium/employers');
    [{ id: policyId }] = await owner.call('GET', `/premium/employers/${employer.id}/policies`);
  });

  it('is reported once it is released, by its case fields, and each employee once', async () => {
    const job = await owner.run('2026-01', { completedJobStatus: null });
    expect(await submit(job)).toMatchObject({ status: 409, body: expect.stringContaining('has not been released') });
    await owner.changeStatus(job, 'Release');
    expect((await submit(job, { dryRun: true })).body).toMatchObject({
      outcome: 'DryRun',
      premium: 92,
      submissionIdentifier: null,
    });

    const { body: first } = await submit(job);
    expect(first).toMatchObject({
      outcome: 'Submitted',
      premium: 92,
      notices: [expect.stringMatching(/EUR.*\(D\)/), expect.stringMatching(/^State changes.*\(B\)/)],
    });
    expect(figuresOf(first)).toEqual([
      ['Sample A', '8810', 'CA', 3200, 32],
      ['Sample B', '8810', 'NC', 3000, 60],
      ['Sample C', null, null, null, null],
    ]);
    expect((await submit(job)).body).toMatchObject({
      outcome: 'Duplicate',
      submissionIdentifier: first.submissionIdentifier,
    });

    await owner.enter(fact('C', 'Class', '8742', '2026-01-01'));
    const { code, stdout, stderr } = await runCommand(
      ['premium', 'submit', '--tenant', owner.identifier, '--job', '2026-01', '--check-date', '2026-02-05'],
      platform.clientEnv,
    );
    expect([code, stdout]).toEqual([1, expect.stringMatching(/Total +1,000.00 +30.00/)]);
    expect(stderr).toContain(`Sample A: This pay was billed in submission ${first.submissionIdentifier}`);

    await owner.changeStatus(job, 'Abort');
    await owner.enter(fact('A', 'Salary', '3100', '2026-01-01', { created: '2020-02-01' }));
    expect((await submit(await owner.run('2026-01'))).body).toMatchObject({ greenRows: 0, redRows: 3 });
  });

  it('reports only the difference if its period was paid before', async () => {
    await owner.enter(fact('B', 'State', 'NC', '2026-02-01', { created: '2020-02-01' }));
    expect((await submit(await owner.run('2026-02'))).body).toMatchObject({ greenRows: 3 });
    await owner.enter(fact('C', 'Salary', '1500', '2026-02-01', { created: '2020-03-01' }));
    expect(figuresOf((await submit(await owner.run('2026-02'))).body)).toEqual([['Sample C', '8742', 'CA', 500, 15]]);
  });
});

it('takes 5,000 rows, and has no social security number or key in its log or its tables', async () => {
  const rows = Array.from({ length: 5000 }, (_, index) =>
    person(`Employee ${index}`, { ssn: `000-12-${`${index}`.padStart(4, '0')}` }),
  );
  expect(await file(await newPolicy(), rows)).toMatchObject({ green: 5000, premium: 5_000_000 });

  const dump = await platform.dump();
  expect(dump['platform."SeenParcel"']).not.toEqual([]);
  const {
    rows: [last],
  } = await platform.database.query('SELECT "ssnLastFour" FROM premium."PremiumRow" ORDER BY id DESC LIMIT 1');
  expect(last).toEqual({ ssnLastFour: '4999' });
  expect(platform.output.stderr).toContain('"route":"/mcp"');
  const logs =
    platform.output.stdout +
    platform.output.stderr +
    (await readFile(path.join(platform.dataFolder, 'postgres.log'), 'utf8'));
  const secret = (await readFile(path.join(platform.dataFolder, 'premium-secret'), 'utf8')).trim();
  // The payroll's own case value holds the number that its clerk has entered.
  const tables = Object.entries(dump).map(([name, content]) => [
    name,
    name.startsWith('premium') ? `${content}` : `${content}`.replaceAll('000-98-7654', ''),
  ]);
  for (const [place, text] of [['log', logs], ...tables]) {
    expect([place, /000-(12|98)-\d{4}|\b000(12|98)\d{4}\b/.test(text)]).toEqual([place, false]);
    expect([place, [...issuedKeys, secret].filter((hidden) => text.includes(hidden))]).toEqual([place, []]);
  }
});
