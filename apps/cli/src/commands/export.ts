import { saveExport } from '@wagewright/cli-common';
import { type ExportKind, exportKinds, tenants } from '@wagewright/contracts';
import { caseTypes } from '@wagewright/values';
import { type Command, InvalidArgumentError } from 'commander';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

type Filter = Partial<Record<ExportKind, readonly string[]>>;

interface ExportOptions extends TenantOptions {
  readonly out?: string;
  readonly only?: Filter;
  readonly values: boolean;
  readonly shares: boolean;
  readonly jobs?: boolean;
  readonly results?: boolean;
  readonly rename?: string;
}

function onlyArgument(text: string, earlier: Filter = {}): Filter {
  const [, written = '', name = ''] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  const kind = exportKinds.find((known) =>
    [written, `${written}s`].some((word) => word.toLowerCase() === known.toLowerCase()),
  );
  if (!kind)
    throw new InvalidArgumentError(`Write it like regulation=Company. The kinds are ${exportKinds.join(', ')}.`);
  return { ...earlier, [kind]: [...(earlier[kind] ?? []), name] };
}

export function addExport(program: Command): void {
  tenantCommand(program, 'export', 'write a tenant as an exchange file, which imports again to the same pay')
    .option('--out <file>', '.json, .yaml or .zip; by default named after the tenant; - is standard output')
    .option('--jobs', 'add the jobs, payments and bank files, which an import stores as they are')
    .option('--results', "add the jobs' results as a test file has them; --jobs does that too")
    .option('--no-results', 'with --jobs, leave those out, which makes the file much smaller')
    .option('--only <kind=name>', 'only these objects, such as regulation=Company; may be repeated', onlyArgument)
    .option('--no-values', 'leave out the case values')
    .option('--no-shares', 'leave out the regulation shares')
    .option('--rename <identifier>', 'give the tenant this identifier, also where names start with the old one')
    .action((options: ExportOptions) =>
      withTenant(options, async (client, tenantId) => {
        const { only, values, shares, jobs, results = jobs } = options;
        const withoutValues = caseTypes.filter((caseType) => !values || (only && caseType !== 'Employee'));
        const scope = { only, withoutValues, shares, jobs, results };
        await saveExport(client, await client.call(tenants.get, { tenantId }), scope, options);
      }),
    );
}
