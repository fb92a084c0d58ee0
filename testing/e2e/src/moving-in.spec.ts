import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { disk, readExchangeFile } from '@wagewright/files/node';
import { runTest } from '@wagewright/payroll-tests';
import { company, openScenario, projectRoot, runCommand, sharedPlatform, temporaryFolder } from '@wagewright/testing';

const example = (file) => path.join(projectRoot, 'examples/csharp', file);

describe('regulations in C#', () => {
  let platform;
  beforeAll(async () => (platform = await sharedPlatform()));

  it.each([
    ['country/payroll.pt.yaml', 'payrun', []],
    ['timesheet/payroll.pt.yaml', 'payrun', []],
    ['registration/cases.ct.yaml', 'case', ['registration/payroll.yaml']],
    ['reports/reports.rt.yaml', 'report', ['country/payroll.pt.yaml', 'reports/reports.yaml']],
  ])('pass %s', async (name, kind, setup) => {
    const check = { name, kind, file: example(name), setupFiles: setup.map(example), precision: 'exact' };
    const { failures, comparedCount } = await runTest(platform.client, disk, check);
    expect(failures).toEqual([]);
    expect(comparedCount).toBeGreaterThan(0);
  });

  it("write and read text in the tenant's culture", async () => {
    const rules = {
      Written: '$"{1234.5m:N1}|{PeriodStart:d}" == "1.234,5|01.01.2026" ? 1 : 0',
      Returned: '1.500m.ToString()',
      ReadBack: 'decimal.Parse(2.25m.ToString()) + decimal.Parse("0.04")',
      InActions: ['^|Rate = 1.5', '^|Rate * 2'],
    };
    const german = { tenant: { culture: 'de-DE' } };
    const pay = await (await openScenario(platform, rules, german)).pay('2026-01');
    expect(pay.A).toMatchObject({ Written: 1, Returned: 1.5, ReadBack: 2.29, InActions: 3 });
    const unclear = await openScenario(platform, { Factor: 'decimal.Parse("1.025")' }, german);
    expect((await unclear.run('2026-01')).errorMessage).toMatch(/pass CultureInfo.InvariantCulture/);
  });
});

describe('wagewright check', () => {
  let folder;
  const write = async (name, content) => {
    const file = path.join(folder, name);
    await writeFile(
      file,
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 1),
    );
    return file;
  };
  beforeAll(async () => (folder = await temporaryFolder()));
  afterAll(() => rm(folder, { recursive: true }));

  it('lists every problem with its place, and sees the scripts of the other files', async () => {
    await write(
      'Shared.cs',
      'public class Shared {\n  public static int One() => 1;\n  int A() { lock (this) { } return 1; }\n  int B() => Missing;\n}',
    );
    const wageTypes = [
      { wageTypeNumber: 1, name: 'Fine', valueExpression: 'Shared.One()' },
      {
        wageTypeNumber: 2,
        name: 'Two',
        valueExpression: 'var a = 1m * 0.5;\nvar b = a;\nreturn Regex.IsMatch("", "");',
      },
      { wageTypeNumber: 3, name: 'Three', valueActions: ['1 +'] },
    ];
    const rules = company({ wageTypes, regulation: { language: 'csharp' }, payrun: { startExpression: 'Nope' } });
    const [{ identifier }] = rules.tenants;
    const scripts = {
      tenants: [{ identifier, regulations: [{ name: 'Pay', scripts: [{ name: 'Shared', valueFile: 'Shared.cs' }] }] }],
    };
    const files = [
      await write('rules.json', rules),
      await write('scripts.json', scripts),
      await write('bad.json', '{'),
    ];
    const { code, stdout } = await runCommand(['check', ...files]);
    expect(
      stdout
        .replaceAll(folder + path.sep, '')
        .trim()
        .split('\n'),
    ).toEqual([
      expect.stringMatching(/^bad.json:1:2: /),
      expect.stringMatching(/^rules.json:\d+:\d+: .*wage type 2 \(Two\), line 1, column 12: .*decimal and double/),
      expect.stringMatching(/^rules.json:\d+:\d+: .*line 3, column 8: Regex .*no type that rules support/),
      expect.stringMatching(/^rules.json:\d+:\d+: .*valueActions\[0\]/),
      expect.stringMatching(/^rules.json:\d+:\d+: .*payrun Monthly.*Nope/),
      expect.stringMatching(/^Shared.cs:3:13: .*not supported: lock statement/),
      expect.stringMatching(/^Shared.cs:4:14: .*Missing is not known/),
      'Checked 4 rules and 1 script: 7 problems, 0 warnings',
    ]);
    expect(code).toBe(1);
  });

  it('gives the place of a fault in an expression file', async () => {
    const head = (identifier) =>
      `[WageTypeValueFunction(tenantIdentifier: "${identifier}", regulationName: "Pay")] class Rules {`;
    const wageTypes = [1, 2].map((number) => ({
      wageTypeNumber: number,
      name: `W${number}`,
      valueExpressionFile: 'Rules.cs',
    }));
    const rules = company({ wageTypes });
    const methods = [
      '[WageTypeValueScript(wageTypeNumber: "1")] object A()',
      '{',
      '  List<int> none = []; return Nope;',
      '}',
      '[WageTypeValueScript(wageTypeNumber: "2")]',
      'object B() => 1 + Nope; }',
    ];
    await write('Rules.cs', [head(rules.tenants[0].identifier), ...methods].join('\r\n'));
    const { stdout } = await runCommand(['check', await write('lifted.json', rules)]);
    expect(stdout).toMatch(/Rules.cs:4:31: In wage type 1 \(W1\): Nope .*\n.*Rules.cs:7:19: In wage type 2/);
  });

  it('reads scripts in UTF-8, UTF-16 and Windows-1252', async () => {
    const text = 'class Zürich { string Sign = "€"; }';
    const encoded = [
      Buffer.from(`\uFEFF${text}`),
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
      Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text.replace('€', '\x80'), 'latin1'),
    ];
    const file = await write('encoded.json', company({ regulation: { scripts: [{ name: 'S', valueFile: 'S.cs' }] } }));
    for (const bytes of encoded) {
      await write('S.cs', bytes);
      expect((await readExchangeFile(file)).exchange.tenants[0].regulations[0].scripts[0].value).toBe(text);
    }
  });
});
