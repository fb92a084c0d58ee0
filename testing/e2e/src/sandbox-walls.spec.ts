import path from 'node:path';
import { Sandbox } from '@wagewright/sandbox';
import { company, openScenario, projectRoot, startPlatform, TenantDriver } from '@wagewright/testing';

describe('rules', () => {
  let platform;
  beforeAll(async () => (platform = await startPlatform({ env: { WAGEWRIGHT_WORKERS: '1' } })));
  afterAll(() => platform?.stop());

  const typescript = (valueExpression) => ({ language: 'typescript', valueExpression });

  /** 422 for a refusal on saving, else how its job ends. */
  async function outcomeOf(rule) {
    const file = company({ wageTypes: [{ wageTypeNumber: 1, name: 'Probe', ...rule }] });
    const { status, body } = await platform.request('POST', '/api/exchange/imports', file);
    return status >= 300 ? status : (await new TenantDriver(platform, body.tenants[0]).run('2026-01')).jobStatus;
  }

  it('that try nothing complete their job', async () => {
    expect(await outcomeOf(typescript('const own = {}; own.count = 1; return own.count;'))).toBe('Complete');
  });

  it.each([
    'process.pid',
    "require('node:fs').readdirSync('.').length",
    "import('node:fs')",
    "fetch('x')",
    'globalThis.count',
    "eval('1')",
    "Function('return 1')()",
    "(() => 1).constructor('return 1')()",
    "[]['con' + 'structor'].length",
    "const { ['__pro' + 'to__']: shared } = {}; shared.count = 1; return 1;",
    'Object.getPrototypeOf({}).count = 1; return 1;',
    'Object.assign(Math, { count: 1 }); return 1;',
    'const shared = Math; shared.count = 1; return 1;',
    'Object.assign([].map, { count: 1 }); return 1;',
    'Object.assign(periodStart, { count: 1 }); return 1;',
    'const shared = 0.5; shared.scale = 0; return 1;',
  ])('in TypeScript get nowhere with %s', async (text) => {
    expect([422, 'Abort']).toContain(await outcomeOf(typescript(text)));
  });

  it.each([
    'System.IO.File.ReadAllText("x").Length',
    'Environment.ProcessId',
    'new System.Net.Http.HttpClient()',
    'Type.GetType("System.IO.File")',
  ])('in C# are refused with %s', async (text) => {
    expect(await outcomeOf({ language: 'csharp', valueExpression: text })).toBe(422);
  });

  it("find nothing of the previous employee's, or of another tenant with the same rules", async () => {
    const scripts = [
      { name: 'Counter', value: 'let count = 0; export function next() { return ++count; }' },
      { name: 'Statics', language: 'csharp', value: 'public static class Statics { public static int Count; }' },
    ];
    const rules = {
      Script: typescript('next()'),
      Static: '++Statics.Count',
      Kept: ['^|Count = IfNull(^|Count, 0) + 1', '^|Count'],
    };
    const once = { Script: 1, Static: 1, Kept: 1 };
    for (let tenant = 0; tenant < 2; tenant++) {
      const pay = await (
        await openScenario(platform, rules, { employees: ['A', 'B'], regulation: { scripts } })
      ).pay('2026-01');
      expect(pay).toMatchObject({ A: once, B: once });
    }
  });
});

describe('code that has got past the compiler', () => {
  const limits = { ruleTimeoutMs: 10_000, memoryLimitMb: 64, slowRuleMs: 0 };
  const sandbox = new Sandbox({ ...limits, childCount: 1, programFolder: path.join(projectRoot, 'dist') });
  afterAll(() => sandbox.close());

  /** Runs bare JavaScript as a payrun's start function, and gives what it throws. */
  async function thrownBy(javaScript, tenantId = 1) {
    const code = JSON.stringify([
      { source: 'expression', javaScript: `() => () => { throw new Error(${javaScript}); }` },
    ]);
    const wageTypes = [
      {
        id: 1,
        wageTypeNumber: '1',
        name: 'Pay',
        overrideType: 'Active',
        collectors: [],
        collectorGroups: [],
        clusters: [],
        attributes: null,
        valueRule: null,
        resultRule: null,
      },
    ];
    const version = {
      id: 1,
      name: 'Pay',
      namespace: null,
      validFrom: null,
      created: '0',
      baseRegulations: [],
      cases: [],
      caseRelations: [],
      collectors: [],
      lookups: [],
      wageTypes,
    };
    const plan = {
      layers: [{ regulationName: 'Pay', level: 1, priority: 1, versions: [version] }],
      clusterSets: [],
      clusterSetNames: {},
      payrunRules: { start: 0 },
      rules: [{ function: 'PayrunStart', place: 'the payrun', regulationId: null, code }],
    };
    const job = {
      tenant: {},
      division: {},
      calendars: [],
      evaluationDate: '0',
      now: '0',
      period: { start: '0', end: '1' },
    };
    const input = { job, state: { attributes: null, runtimeValues: [] }, caseValues: {} };
    const { error } = await sandbox.run(
      { tenantId, hash: javaScript, load: async () => JSON.stringify(plan) },
      'startPayrun',
      input,
      {},
    );
    return /<(.*)>/.exec(error)?.[1] ?? error;
  }

  it('finds no process, module loader, network, timer or way to the host', async () => {
    const names = [
      'process',
      'require',
      'module',
      'Buffer',
      'fetch',
      'WebSocket',
      'setTimeout',
      'WebAssembly',
      'wagewright',
      '$0',
      '$2',
    ];
    const found = `${JSON.stringify(names)}.filter((name) => (() => 0).constructor('return typeof ' + name)() !== 'undefined')`;
    expect(await thrownBy(`'<found: ' + ${found} + '>'`)).toBe('found: ');
  });

  it("shares no globals with another tenant's, even in the same process", async () => {
    const count = "'<' + (globalThis.count = (globalThis.count ?? 0) + 1) + '>'";
    expect([await thrownBy(count, 1), await thrownBy(count, 1), await thrownBy(count, 2)]).toEqual(['1', '2', '1']);
  });
});
