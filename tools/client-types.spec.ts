import path from 'node:path';
import ts from 'typescript';

const root = path.dirname(import.meta.dirname);
// Inside the package, its own name resolves through "exports", as it does for a user.
const consumerFile = path.join(root, 'consumer.ts').replaceAll('\\', '/');

const CONSUMER = `
import { Client, Decimal, type Instant, payrunJobs, tenants, wageTypes } from 'wagewright/client';

type IsAny<Value> = 0 extends 1 & Value ? true : false;

const client = new Client('http://127.0.0.1:8640', 'key');
const [tenant] = await client.list(tenants.list, {});
const job = await client.call(payrunJobs.get, { tenantId: tenant.id, payrunJobId: 1 });
const wageType = await client.call(wageTypes.get, { tenantId: tenant.id, regulationId: 1, wageTypeId: 1 });

export const start: Instant = job.periodStart;
export const next: Decimal = wageType.wageTypeNumber.plus(Decimal.fromInteger(1));
export const areAny: [IsAny<typeof job.periodStart>, IsAny<typeof wageType.wageTypeNumber>] = [false, false];
`;

function compileConsumer() {
  const options = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2024,
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === consumerFile ? CONSUMER : readFile(file));
  return ts.createProgram([consumerFile], options, host);
}

it("compiles a user's program and all published declarations, resolving as Node does", () => {
  const program = compileConsumer();
  const ourFiles = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'));
  const faults = ourFiles
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);

  expect(ourFiles.map(({ fileName }) => path.relative(root, fileName).replaceAll('\\', '/'))).toEqual(
    expect.arrayContaining(['consumer.ts', 'dist/types/values/src/decimal.d.ts']),
  );
  expect([...new Set(faults)]).toEqual([]);
});
