import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { readExchangeFile } from './disk';

const folder = mkdtempSync(path.join(tmpdir(), 'wagewright-exchange-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(name, content) {
  writeFileSync(path.join(folder, name), content);
  return readExchangeFile(path.join(folder, name));
}

const withWageType = (properties) =>
  `tenants:\n  - identifier: T\n    regulations:\n      - name: R\n        wageTypes:\n          - name: W\n${properties.map((line) => `            ${line}\n`).join('')}`;
const wageTypeOf = ({ exchange }) => exchange.tenants[0].regulations[0].wageTypes[0];

describe('an expression in a C# file', () => {
  const file = `using System;
namespace Sample;
[WageTypeValueFunction(tenantIdentifier: "Other", userIdentifier: "clerk", regulationName: "R")]
class OfOtherTenant { [WageTypeValueScript(wageTypeNumber: "100")] object Value() { return 0; } }
[WageTypeValueFunction(
  tenantIdentifier: "T", userIdentifier: "clerk", regulationName: "R")]
public class Values : WageTypeValueFunction {
  public Values() : base(GetSourceFileName()) { var unknown = NoSuchEnum.Member; }
  [Obsolete] [WageTypeValueScript(wageTypeNumber: "100.0")]
  public object Salary() {
    return "}".Length; // Zoë
  }
  [WageTypeValueScript(wageTypeNumber: "101")] public object Bonus() => 2m;
}
[PayrunEndFunction(tenantIdentifier: "T")]
class End { [PayrunEndScript(payrunName: "P")] void Run() { Log("end"); } }`;
  beforeAll(() => writeFileSync(path.join(folder, 'Rules.cs'), Buffer.from(file, 'latin1')));
  const readWageType = (number, property = 'valueExpressionFile') =>
    read('a.yaml', withWageType([`wageTypeNumber: ${number}`, `${property}: Rules.cs`]));

  it.each([
    [100, '    return "}".Length; // Zoë'],
    [101, '2m'],
  ])('is the body of the method for wage type %s', async (number, valueExpression) => {
    expect(wageTypeOf(await readWageType(number))).toMatchObject({ valueExpression, language: 'csharp' });
  });

  it('needs no regulation for a payrun', async () => {
    const payruns = [{ name: 'P', payrollName: 'Payroll', endExpressionFile: 'Rules.cs' }];
    const { exchange } = await read('a.json', JSON.stringify({ tenants: [{ identifier: 'T', payruns }] }));
    expect(exchange.tenants[0].payruns[0].endExpression).toBe(' Log("end");');
  });

  it('must be there', async () => {
    await expect(readWageType(102)).rejects.toThrow(/No method has \[WageTypeValueScript\].*wageTypeNumber: "102"/);
    await expect(readWageType(100, 'resultExpressionFile')).rejects.toThrow(/No method has \[WageTypeResultScript\]/);
  });
});
