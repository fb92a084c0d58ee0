import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { Settings } from './settings';

const SECTION = 'PayrollServerConfiguration__';
const settingsOf = (environment) => new Settings({ DATABASE_URL: 'postgres://', ...environment }, '');

it.each([
  ['max', availableParallelism()],
  ['0', availableParallelism()],
  ['Half', Math.max(1, Math.floor(availableParallelism() / 2))],
  ['off', 1],
  ['-1', 1],
  ['12', 12],
])('reads MaxParallelEmployees %s', (text, workers) => {
  expect(settingsOf({ [`${SECTION}MaxParallelEmployees`]: text }).workers).toBe(Math.min(workers, 64));
});

it("prefers our name to Payroll Engine's, and that to the file", () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'wagewright-test-'));
  const file = path.join(folder, 'appsettings.json');
  const section =
    '"MaxParallelEmployees": 3, "MaxParallelPersist": 3, "WebhookTimeout": "00:01:30", "DarkTheme": true, "HiddenControllers": ["A"]';
  writeFileSync(
    file,
    `\uFEFF{ // Comments are usual here.\n "PayrollServerConfiguration": { ${section}, "Cors": { "AllowedOrigins": ["*"], "AllowCredentials": true } } }`,
  );
  const settings = settingsOf({
    WAGEWRIGHT_SETTINGS_FILE: file,
    WAGEWRIGHT_WORKERS: '1',
    [`${SECTION}MaxParallelEmployees`]: '2',
    [`${SECTION}maxparallelpersist`]: '2',
  });
  rmSync(folder, { recursive: true });
  expect(settings).toMatchObject({
    workers: 1,
    parallelWrites: 2,
    webhookTimeoutMs: 90_000,
    cors: { origins: ['*'], allowsCredentials: false },
  });
});

it.each([
  ['MaxParallelEmployees', 'many', 'MaxParallelEmployees must be max, half, off or'],
  ['AuditTrail__Script', 'yes', 'must be one of true, false'],
  ['AuditTrail__Scripts', 'true', 'There is no setting PayrollServerConfiguration__AuditTrail__Scripts'],
  ['ScriptSafetyAnalysis', '2', 'must be one of true, false'],
  ['WebhookTimeout', '60', 'must be a duration'],
  ['Cors__AllowedOrigins__0', 'https://pay.example/app', 'must be * or origins'],
  ['Authentication__Mode', 'None', 'must be one of ApiKey, OAuth'],
  ['Authentication__Mode', 'OAuth', 'OAuth needs both'],
  ['Authentication__OAuth__Authority', 'http://login.example', 'must be an https address'],
])('refuses %s=%s at the start', (name, value, message) => {
  expect(() => settingsOf({ [SECTION + name]: value })).toThrow(message);
});
