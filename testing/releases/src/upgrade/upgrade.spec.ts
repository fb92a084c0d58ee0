import { createHash, createHmac } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { projectRoot, temporaryFolder } from '@wagewright/testing';
import { findChangedAnswers } from './answers';
import { readPostgresIdentity, restoreDataFolder, withFolderDatabase } from './data-folder';
import { appliedMigrations } from './database-dump';
import { findLostData } from './lost-data';
import { moves } from './moved-data';
import { importAndReadPay } from './pay';
import { Platform, waitFor } from '../platform';
import { readUpgradeRecord } from './upgrade-record';
import { verifyJob } from './verification';
import { redirectWebhook, startWebhookReceiver } from './webhook-receiver';

const records = path.join(projectRoot, 'testing/releases/records');
const releases = await Promise.all(
  readdirSync(records, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(async ({ name }) => [name, await readUpgradeRecord(path.join(records, name))]),
);

describe.each(releases)('an upgrade from %s', (release, record) => {
  const { database } = record.dataFolder;

  it.each(appliedMigrations(database))('keeps the migration $name unchanged', async ({ name, checksum }) => {
    const script = await readFile(path.join(projectRoot, 'prisma/migrations', name, 'migration.sql'));
    expect(createHash('sha256').update(script).digest('hex')).toBe(checksum);
  });

  // These tests share one data folder, and those that add to it come last.
  describe("with today's platform on its data folder", () => {
    let folder, receiver, platform, lostData, postgres;

    beforeAll(async () => {
      folder = await temporaryFolder();
      receiver = await startWebhookReceiver();
      await restoreDataFolder(folder, record.dataFolder);
      // The first start upgrades the data, which is inspected before any request can change it.
      await (await Platform.start(projectRoot, folder)).stop();
      await withFolderDatabase(folder, async (client) => {
        lostData = await findLostData(client, database, moves);
        postgres = await readPostgresIdentity(folder, client);
      });
      platform = await Platform.start(projectRoot, folder);
    });

    afterAll(async () => {
      await platform?.stop();
      receiver?.stop();
      await rm(folder, { recursive: true, force: true });
    });

    it("has a Postgres that can open the release's database files", () => {
      expect(postgres).toEqual(record.dataFolder.postgres);
    });

    it('holds every stored table, column and row', () => {
      expect(lostData).toEqual([]);
    });

    it.each([
      ['answers as the release did, apart from new fields', record.answers.data],
      ['gives each stored key the rights that it had', record.answers.access],
      ['gives the kept bank files byte for byte', record.answers.bankFiles],
      ['knows the premium rows that were billed', record.answers.premium],
    ])('%s', async (_name, answers) => {
      expect(answers).not.toHaveLength(0);
      expect(await findChangedAnswers(platform, answers)).toEqual([]);
    });

    // Later releases have a ledger of their own, which is among their recorded answers.
    if (release === '15d333e')
      it('fills the payments ledger from the released jobs and the kept files', async () => {
        const entriesOf = (tenant, filter) =>
          platform.call('GET', `${tenant}/payments/entries?filter=${encodeURIComponent(filter)}`);
        const byEmployee = (entries) =>
          Object.fromEntries(entries.map((item) => [item.employeeIdentifier, item.amount]));
        let compared = 0;
        for (const { request, body } of record.answers.data) {
          const [, tenant, jobId] = /^(.*)\/payruns\/jobs\/(\d+)\/payslips$/.exec(request.route) ?? [];
          if (!tenant) continue;
          const { jobStatus } = await platform.call('GET', `${tenant}/payruns/jobs/${jobId}`);
          const payslips = jobStatus === 'Complete' ? JSON.parse(body).Payslips.filter(({ NetPay }) => NetPay) : [];
          expect(byEmployee(await entriesOf(tenant, `kind eq 'Due' and payrunJobId eq ${jobId}`))).toEqual(
            Object.fromEntries(payslips.map(({ Employee, NetPay }) => [Employee, NetPay])),
          );
          compared += payslips.length;
        }
        expect(compared).toBeGreaterThan(50);

        // These are the control sums of the two recorded files, which pay all of the demo's January.
        expect(await platform.call('GET', '/api/tenants/1/payments/bankfiles')).toMatchObject([
          { format: 'sepa', total: 93827.6, transferCount: 23, executionDate: '2026-02-02T00:00:00Z' },
          { format: 'nacha', total: 8349.48, transferCount: 2, executionDate: '2026-02-02T00:00:00Z' },
        ]);
        expect(await entriesOf('/api/tenants/1', "kind eq 'Payment'")).toHaveLength(25);
        const open = await platform.call('GET', '/api/tenants/1/payments/openamounts');
        expect(new Set(open.map(({ payrunJobName }) => payrunJobName))).toEqual(new Set(['2026-02']));
      });

    it('signs a user in with the stored password, and with no other', async () => {
      const { token } = await platform.call('POST', '/api/sessions', record.signIn);
      const credential = { Authorization: `Bearer ${token}` };
      const session = await platform.send({ method: 'GET', route: '/api/sessions/current', credential });
      expect(await session.json()).toMatchObject({ user: { identifier: record.signIn.userIdentifier } });
      const body = { ...record.signIn, password: 'Wrong-password-1' };
      expect((await platform.send({ method: 'POST', route: '/api/sessions', body })).status).toBe(401);
    });

    it.each(record.jobs)('verifies $route without a difference', async ({ route, employeeCount }) => {
      expect(await verifyJob(platform, route)).toEqual({ employeeCount, findings: [] });
    });

    it('sends a stored webhook message again, signed with the stored secret', async () => {
      const { route } = record.webhook;
      const secret = JSON.parse(record.answers.data.find(({ request }) => request.route === `${route}/secret`).body);
      await redirectWebhook(platform, route, receiver);
      const [stored] = await platform.call('GET', `${route}/messages`);
      await platform.call('POST', `${route}/messages/${stored.id}/resend`);
      const { headers, body } = await waitFor('the webhook message', async () => receiver.messages[0]);
      expect(JSON.parse(body).requestMessage).toBe(stored.requestMessage);
      const signature = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'))
        .update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`)
        .digest('base64');
      expect(headers['webhook-signature']).toBe(`v1,${signature}`);
    });

    it.each(record.exports)("imports the release's export as $tenant", async ({ tenant, file, pay }) => {
      expect(await importAndReadPay(platform, tenant, file)).toEqual(pay);
    });

    it.each(record.nextPeriods)(
      'moves $tenant, and pays its next period as the release did',
      async ({ tenant, file, pay }) => {
        await redirectWebhook(platform, record.webhook.route, receiver);
        const moved = `${tenant} moved`;
        await platform.import(
          await platform.run('export', '--tenant', tenant, '--jobs', '--rename', moved, '--out', '-'),
        );
        const next = file.replace(JSON.stringify(tenant), JSON.stringify(moved));
        expect(await importAndReadPay(platform, moved, next)).toEqual(pay);
      },
    );

    it.each(record.nextPeriods)('pays the next period of $tenant as the release did', async ({ tenant, file, pay }) => {
      await redirectWebhook(platform, record.webhook.route, receiver);
      expect(await importAndReadPay(platform, tenant, file)).toEqual(pay);
    });
  });

  describe("with today's UK and US regulations imported over its own", () => {
    let folder, platform;

    beforeAll(async () => {
      folder = await temporaryFolder();
      await restoreDataFolder(folder, record.dataFolder);
      platform = await Platform.start(projectRoot, folder);
      await platform.run(
        'import',
        ...['uk', 'us'].flatMap((name) => [`regulations/${name}/regulation.yaml`, `regulations/${name}/years/*.json`]),
      );
    });

    afterAll(async () => {
      await platform?.stop();
      await rm(folder, { recursive: true, force: true });
    });

    it('still verifies every job', async () => {
      for (const { route, employeeCount } of record.jobs)
        expect(await verifyJob(platform, route)).toEqual({ employeeCount, findings: [] });
    });

    const companies = record.nextPeriods.filter(({ tenant }) => /U[KS]$/.test(tenant));
    it.each(companies)("pays the next period of $tenant with the release's amounts", async ({ tenant, file, pay }) => {
      expect(await importAndReadPay(platform, tenant, file)).toMatchObject(pay);
    });
  });
});
