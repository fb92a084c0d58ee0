import { readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { exchangeSchema } from '@wagewright/contracts';
import { Decimal, parseJson } from '@wagewright/values';
import Ajv from 'ajv';
import fc from 'fast-check';
import { parse as parseYaml } from 'yaml';
import { DataFile } from '../data-file';
import { mergeExchanges } from '../merge-exchanges';
import { withTenantRenamed } from '../rename-tenant';
import { zipOf } from '../test-support/workbooks';
import { buildEditorSchema } from '../writing/editor-schema';
import { writeData } from '../writing/write-data';
import { readExchangeFile, resolvePath } from './disk';
import { filesMatching } from './file-masks';

let folder;
beforeAll(async () => (folder = await mkdtemp(path.join(tmpdir(), 'wagewright-test-'))));
afterAll(() => rm(folder, { recursive: true }));

async function saved(name, content) {
  const file = path.join(folder, name);
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, content);
  return file;
}

const json = (value) => parseJson(JSON.stringify(value));
const plain = (value) => JSON.parse(JSON.stringify(value));
const tenantWith = (content, root = {}) => ({ ...root, tenants: [{ identifier: 'T', ...content }] });

it('writes YAML that reads back with every digit, text and type', () => {
  const text = fc.oneof(
    fc.constantFrom('null', '~', '0.10', 'true', 'no', ' a ', 'a\r\nb', 'a\n  b\n', '# x', '<<', '^&A - 1', ''),
    fc.string({ unit: 'grapheme' }),
  );
  const amount = fc
    .tuple(fc.bigInt(-(10n ** 27n), 10n ** 27n), fc.nat(12))
    .map(([digits, scale]) => Decimal.fromScaled(digits, scale));
  const free = fc.dictionary(
    fc.constantFrom('a', 'b c', 'null', '1'),
    fc.oneof(text, amount, fc.boolean(), fc.constant(null), fc.array(amount)),
  );
  const property = fc.property(text, amount, free, (valueExpression, wageTypeNumber, attributes) => {
    const content = json(
      tenantWith({
        regulations: [{ name: 'R', wageTypes: [{ name: 'W', wageTypeNumber, valueExpression, attributes }] }],
      }),
    );
    const { document } = DataFile.parse('a.yaml', Buffer.from(writeData(exchangeSchema, content, 'yaml')));
    expect(writeData(exchangeSchema, document.content, 'json')).toBe(`${JSON.stringify(content, null, 2)}\n`);
  });
  fc.assert(property, { seed: 9, numRuns: 150 });
});

it('merges as importing one after the other would', () => {
  const first = tenantWith(
    {
      culture: 'de-CH',
      regulations: [
        {
          name: 'R',
          namespace: 'N',
          wageTypes: [
            { wageTypeNumber: 1, name: 'A', valueActions: ['1'] },
            { wageTypeNumber: 2, name: 'B' },
          ],
        },
      ],
    },
    { createdObjectDate: '2025-01-01' },
  );
  const second = tenantWith({
    regulations: [
      {
        name: 'R',
        wageTypes: [
          { wageTypeNumber: '1.0', name: 'A', valueExpression: '2' },
          { wageTypeNumber: 2, name: 'C', updateMode: 'NoUpdate' },
          { wageTypeNumber: 3, name: 'D' },
        ],
      },
      { name: 'R', validFrom: '2026-01-01' },
    ],
  });
  const created = '2025-01-01';
  expect(plain(mergeExchanges([json(first), json(second)]))).toEqual(
    tenantWith({
      culture: 'de-CH',
      created,
      regulations: [
        {
          name: 'R',
          namespace: 'N',
          created,
          wageTypes: [
            { wageTypeNumber: '1.0', name: 'A', valueExpression: '2', created },
            { wageTypeNumber: 2, name: 'B', created },
            { wageTypeNumber: 3, name: 'D' },
          ],
        },
        { name: 'R', validFrom: '2026-01-01' },
      ],
    }),
  );
});

it('keeps every case change of merged files', () => {
  const change = { userIdentifier: 'u', case: { caseName: 'Bonus' } };
  const file = json(tenantWith({ payrolls: [{ name: 'P', cases: [change] }] }));
  expect(plain(mergeExchanges([file, file])).tenants[0].payrolls).toEqual([{ name: 'P', cases: [change, change] }]);
});

it('renames a tenant in names and references, and not in expressions or people', () => {
  const content = (name) => ({
    tenants: [
      {
        identifier: name,
        employees: [{ identifier: 'e', lastName: 'Shop', divisions: [`${name}.Office`] }],
        regulations: [
          { name: `${name}.Pay`, wageTypes: [{ wageTypeNumber: 1, name: 'ShopTwo.Bonus', valueExpression: 'Shop.X' }] },
        ],
      },
    ],
  });
  expect(plain(withTenantRenamed(json(content('Shop')), 'ShopTwo'))).toEqual(content('ShopTwo'));
});

it('reads the entries of a zip file in the order of their names, with the files that they name', async () => {
  const zip = zipOf({
    'b.YAML': 'tenants: [{ identifier: T, regulations: [{ name: R, scripts: [{ name: S, valueFile: CODE\\s.ts }] }] }]',
    'A.json': JSON.stringify(tenantWith({ regulations: [{ name: 'R', scripts: [{ name: 'S', value: 'old' }] }] })),
    'code/s.ts': 'new',
    '__MACOSX/._A.json': '\0',
  });
  const { exchange } = await readExchangeFile(await saved('all.zip', zip));
  expect(exchange.tenants[0].regulations[0].scripts).toMatchObject([{ value: 'new', language: 'typescript' }]);
});

it('lets no zip file read a file outside itself', async () => {
  const outside = await saved('outside.ts', 'private');
  const zip = zipOf({
    'a.json': JSON.stringify(
      tenantWith({ regulations: [{ name: 'R', scripts: [{ name: 'S', valueFile: outside }] }] }),
    ),
  });
  await expect(readExchangeFile(await saved('reach.zip', zip))).rejects.toThrow('The zip file has no');
});

it.each([
  ['says it is huge', 24, 2 ** 30, 'larger than 256 MB'],
  ['unpacks to more than it says', 24, 10, 'damaged'],
  ['fails its checksum', 16, 1, 'damaged'],
])('refuses a zip entry that %s', async (_, offset, number, message) => {
  const zip = zipOf({ 'a.json': JSON.stringify(tenantWith({})).padEnd(100_000) });
  zip.writeUInt32LE(number, zip.indexOf('PK\x01\x02') + offset);
  await expect(readExchangeFile(await saved('bad.zip', zip))).rejects.toThrow(message);
});

it('refuses YAML whose aliases multiply', () => {
  const levels = Array.from(
    { length: 12 },
    (_, level) => `l${level + 1}: &l${level + 1} [${Array(9).fill(`*l${level}`)}]`,
  );
  expect(() => DataFile.parse('a.yaml', Buffer.from(['l0: &l0 [x]', ...levels].join('\n')))).toThrow(/alias/);
});

it('finds files by names and masks that were written on Windows', async () => {
  for (const name of ['Tests/b.pt.json', 'Tests/A.PT.json', 'Tests/c.json', 'Tests/More/d.pt.json'])
    await saved(name, '');
  const found = (mask, isRecursive) =>
    filesMatching(`${folder}\\${mask}`, isRecursive).map((file) => path.relative(folder, file));
  expect(found('tests\\*.pt.JSON')).toEqual(['Tests/A.PT.json', 'Tests/b.pt.json']);
  expect(found('TESTS\\?.pt.json', true)).toEqual(['Tests/A.PT.json', 'Tests/b.pt.json', 'Tests/More/d.pt.json']);
  expect(resolvePath('.\\tests\\more\\..\\New.json', folder)).toBe(path.join(folder, 'Tests/New.json'));
  expect(() => found('Tests\\*.yaml')).toThrow('No file matches');
});

it('gives editors a schema that accepts the demo and marks mistakes', () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(buildEditorSchema(exchangeSchema, 'Exchange'));
  const demo = parseYaml(
    readFileSync(new URL('../../../../../examples/demo/payroll.pt.yaml', import.meta.url), 'utf8'),
    {
      merge: true,
    },
  );
  expect([isValid(demo), isValid.errors]).toEqual([true, null]);
  for (const mistake of [{ cultur: 'en' }, { users: [{}] }, { users: [{ identifier: 'u', userType: 'Boss' }] }])
    expect(isValid(tenantWith(mistake))).toBe(false);
});
