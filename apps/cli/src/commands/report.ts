import path from 'node:path';
import {
  chooseByName,
  findJobId,
  findUser,
  formatTable,
  print,
  saveBankFile,
  saveDocument,
  withConnectionOptions,
} from '@wagewright/cli-common';
import { type Client, type Download, equalTo } from '@wagewright/client';
import {
  type DocumentFormat,
  documentFormats,
  employees,
  payDocuments,
  payments,
  payrolls,
} from '@wagewright/contracts';
import { type Command, Option } from 'commander';
import { collect, dateArgument, dayArgument, idArgument } from './arguments';
import { BANK_REPORTS, type BankFileOptions, type BankReport, makeBankFile } from './bank-files';
import { type DefinedReportOptions, findReports, renderReport } from './defined-report';
import { type TenantOptions, withTenant } from './naming';

interface ReportOptions extends TenantOptions, DefinedReportOptions, BankFileOptions {
  readonly format?: DocumentFormat;
  readonly table?: string;
  readonly out?: string;
  readonly field?: string[];
  readonly skip?: number;
  readonly top?: number;
}

type OptionName = keyof ReportOptions;

const DOCUMENT: readonly OptionName[] = ['format', 'table', 'culture'];
const BANK_FILE: readonly OptionName[] = [
  'job',
  'date',
  'leaveOut',
  'replace',
  'further',
  'presentAccount',
  'allOpen',
  'division',
  'employee',
  'user',
];
const DEFINED: readonly OptionName[] = [...DOCUMENT, 'regulation', 'payroll', 'user', 'parameter', 'parameters'];
const BUILT_IN = {
  payslips: { about: "A job's payslips, or one employee's", takes: [...DOCUMENT, 'job', 'employee', 'skip', 'top'] },
  register: { about: 'What a job pays each employee', takes: [...DOCUMENT, 'job'] },
  cumulative: { about: 'Wage types by period, up to a job', takes: [...DOCUMENT, 'job', 'employee'] },
  ledger: { about: "A job's entry for the general ledger", takes: [...DOCUMENT, 'job'] },
  reversal: {
    about: 'The entry that reverses the ledger entry of a job that was taken back',
    takes: ['format', 'culture', 'job'],
  },
  'case-values': {
    about: "The employees' case values on a date",
    takes: [...DOCUMENT, 'payroll', 'employee', 'date', 'field'],
  },
  sepa: { about: "A released job's bank file in EUR", takes: BANK_FILE },
  nacha: { about: "A released job's bank file in USD", takes: BANK_FILE },
  bacs: { about: "A released job's bank file in GBP", takes: BANK_FILE },
  'bank-csv': { about: "A released job's payments as a list for online banking", takes: [...BANK_FILE, 'currency'] },
  prenotes: {
    about: 'A NACHA file with which the banks check accounts',
    takes: ['payroll', 'employee', 'date', 'user'],
  },
} satisfies Record<string, { about: string; takes: readonly OptionName[] }>;
type BuiltIn = keyof typeof BUILT_IN;

/** Passed over in silence, an option such as --employee would give more than was asked for. */
function refuseOtherOptions(name: string, options: ReportOptions, takes: readonly OptionName[]): void {
  const all = [...DEFINED, ...Object.values(BUILT_IN).flatMap((report): readonly OptionName[] => report.takes)];
  const other = all.find((option) => options[option] !== undefined && !takes.includes(option));
  if (other)
    throw new Error(
      `The report ${name} does not take --${other.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}.`,
    );
}

function chooseFormat({ format, out = '' }: ReportOptions): DocumentFormat {
  return format ?? documentFormats.find((known) => `.${known}` === path.extname(out).toLowerCase()) ?? 'pdf';
}

async function findEmployeeId(client: Client, tenantId: number, options: ReportOptions): Promise<number | undefined> {
  const [identifier, other] = options.employee ?? [];
  if (identifier === undefined) return undefined;
  if (other !== undefined) throw new Error('This report takes one --employee.');
  const [employee] = await client.list(employees.list, { tenantId }, equalTo('identifier', identifier));
  if (!employee) throw new Error(`There is no employee "${identifier}".`);
  return employee.id;
}

async function findPayrollId(client: Client, tenantId: number, name?: string): Promise<number> {
  return chooseByName('payroll', await client.list(payrolls.list, { tenantId }), (it) => it.name, name).id;
}

async function makePrenotes(client: Client, tenantId: number, options: ReportOptions): Promise<Download> {
  const ids = { tenantId, payrollId: await findPayrollId(client, tenantId, options.payroll) };
  const { identifier: userIdentifier } = await findUser(client, tenantId, options.user);
  const executionDate = options.date === undefined ? undefined : dayArgument(options.date);
  return client.download(payments.makePrenotes, ids, {
    body: { userIdentifier, executionDate, employeeIdentifiers: options.employee },
  });
}

async function makeBuiltIn(client: Client, tenantId: number, name: BuiltIn, options: ReportOptions): Promise<Download> {
  if (name === 'prenotes') return makePrenotes(client, tenantId, options);
  const { table, culture, skip, top, date } = options;
  const query = {
    format: chooseFormat(options),
    table,
    culture,
    employeeId: await findEmployeeId(client, tenantId, options),
  };
  if (name === 'case-values') {
    const ids = { tenantId, payrollId: await findPayrollId(client, tenantId, options.payroll) };
    const narrowed = {
      ...query,
      valueDate: date === undefined ? undefined : dateArgument(date),
      caseFieldNames: options.field,
    };
    return client.download(payDocuments.caseValues, ids, { query: narrowed });
  }
  if (options.job === undefined) throw new Error('Name the job with --job. "wagewright jobs list" shows the jobs.');
  const ids = { tenantId, payrunJobId: await findJobId(client, tenantId, options.job) };
  switch (name) {
    case 'payslips':
      return client.download(payDocuments.payslips, ids, { query: { ...query, skip, top } });
    case 'register':
      return client.download(payDocuments.register, ids, { query });
    case 'cumulative':
      return client.download(payDocuments.cumulativeJournal, ids, { query });
    case 'reversal':
      return client.download(payDocuments.ledgerJournal, ids, { query: { ...query, table: 'Reversal' } });
    default:
      return client.download(payDocuments.ledgerJournal, ids, { query });
  }
}

async function makeDefined(client: Client, tenantId: number, name: string, options: ReportOptions): Promise<Download> {
  const places = (await findReports(client, tenantId, options)).filter((place) => place.name === name);
  const [place, other] = places;
  if (!place) throw new Error(`There is no report "${name}". "wagewright report" lists the reports.`);
  if (other)
    throw new Error(`Several have a report "${name}". Add one of: ${places.map(({ owner }) => owner).join(', ')}`);
  refuseOtherOptions(name, options, DEFINED);
  return renderReport(client, tenantId, place, { format: chooseFormat(options), table: options.table }, options);
}

async function listReports(client: Client, tenantId: number, options: ReportOptions): Promise<void> {
  const builtIn = Object.entries(BUILT_IN).map(([name, { about }]) => [name, about]);
  const defined = (await findReports(client, tenantId, options)).map(({ name, owner }) => [name, `From ${owner}`]);
  print(formatTable(['Report', 'Is'], [...builtIn, ...defined], 2));
}

export function addReport(program: Command): void {
  withConnectionOptions(
    program.command('report').description('make payslips, a bank file or another report; without a name, list them'),
  )
    .argument('[name]', `${Object.keys(BUILT_IN).join(', ')}, or the name of a regulation's report`)
    .option('--tenant <identifier>', 'needed if there is more than one')
    .option('--job <job>', 'its id or name')
    .option('--employee <identifier>', 'only this one; for prenotes and --all-open it may be repeated', collect)
    .addOption(new Option('--format <format>', "by default that of --out's ending, else pdf").choices(documentFormats))
    .option('--out <file>', 'by default a file in this folder; - is standard output')
    .option('--table <name>', 'only this table')
    .option('--culture <culture>', 'such as de-CH')
    .option(
      '--date <date>',
      'the day of the case values, or on which the bank pays',
      (text) => dateArgument(text) && text,
    )
    .option('--field <name>', 'case-values: only this case field; may be repeated', collect)
    .option('--skip <count>', 'payslips: start after so many', idArgument)
    .option('--top <count>', 'payslips: at most so many', idArgument)
    .option('--leave-out <identifier>', 'bank files: an employee whose pay stays open; may be repeated', collect)
    .option('--replace <id>', 'bank files: make a new one in place of this, which the bank has not executed')
    .option('--further', "bank files: make another one, for what the job's earlier files have left open")
    .option(
      '--present-account <identifier>',
      "bank files: pay this employee's present account, and not the approved one; may be repeated",
      collect,
    )
    .option('--all-open', 'bank files: in place of --job, pay all that is open from any job')
    .option('--division <name>', 'bank files: with --all-open, the division that pays')
    .option('--currency <code>', 'bank-csv: needed if there is pay in several')
    .option('--payroll <name>', 'the payroll whose layers define the report, or whose case values to list')
    .option('--regulation <name>', 'take the report as this regulation alone defines it')
    .option('--user <identifier>', "who makes a bank file, or for whom a regulation's report runs")
    .option('--parameter <name=value>', "of a regulation's report; may be repeated", collect)
    .option('--parameters <file>', 'the same, as a JSON or YAML object')
    .action((name: string | undefined, options: ReportOptions) =>
      withTenant(options, async (client, tenantId) => {
        if (name === undefined) return listReports(client, tenantId, options);
        const builtIn = options.regulation === undefined && Object.hasOwn(BUILT_IN, name) ? (name as BuiltIn) : null;
        if (builtIn) refuseOtherOptions(name, options, BUILT_IN[builtIn].takes);
        if (builtIn && Object.hasOwn(BANK_REPORTS, builtIn))
          return saveBankFile(() => makeBankFile(client, tenantId, builtIn as BankReport, options), options.out);
        const download = builtIn
          ? makeBuiltIn(client, tenantId, builtIn, options)
          : makeDefined(client, tenantId, name, options);
        return saveDocument(await download, options.out);
      }),
    );
}
