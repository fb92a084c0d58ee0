import path from 'node:path';
import { Client, equalTo } from '@wagewright/client';
import {
  ApiError,
  type Draft,
  type Exchange,
  exchangeSchema,
  imports,
  lookups,
  lookupValues,
  type Regulation,
  regulations,
} from '@wagewright/contracts';
import { copyOfJson, FileError, fileLimits, pruned } from '@wagewright/files';
import { readLookupMap, readLookupText, readWholeFile, type Spelling, type TextLookup } from '@wagewright/files/node';
import { Instant, type Json } from '@wagewright/values';
import { withActivity } from '../output/progress';
import { safeFileName, saveExchange } from '../output/save-file';
import { formatCount, print, printFileWarnings, printJson, printNotice } from '../output/terminal';
import { findNamed, findTenantId } from '../platform/find';
import type { ImportChoices } from './import-exchange';

export interface LookupTarget {
  readonly tenant: string;
  readonly regulation: string;
  /** Chooses among a regulation's versions. */
  readonly validFrom?: Instant;
  /** Values that the files do not list are kept. */
  readonly add?: boolean;
  /** How many values go into one request or file. 0 is all. */
  readonly slice?: number;
}

function splitIntoSlices<Item>(items: readonly Item[], size = 0): Item[][] {
  const length = size || items.length;
  return Array.from({ length: Math.ceil(items.length / length) }, (_, index) =>
    items.slice(index * length, (index + 1) * length),
  );
}

/** Files that the map gives one lookup's name make up that lookup together. */
export async function readLookups(
  files: readonly string[],
  mapFile: string,
  spelling: Spelling,
): Promise<TextLookup[]> {
  const { map, warnings } = await readLookupMap(mapFile);
  const parts = await Array.fromAsync(files, async (file) =>
    readLookupText(file, await readWholeFile(file, fileLimits.sheetBytes), map, spelling),
  );
  printFileWarnings([...warnings, ...parts.flatMap((part) => part.warnings)]);
  return Array.from(
    Map.groupBy(parts, ({ name }) => name),
    ([name, group]) => {
      const values = group.flatMap((part) => part.values);
      if (
        group.length > 1 &&
        new Set(values.map(({ key, rangeValue }) => `${key}\0${rangeValue?.normalized()}`)).size < values.length
      )
        throw new FileError(
          `${files.join(', ')}: These make up the lookup ${name}, and two of them have the same key and range value`,
        );
      return { name, values, warnings: [] };
    },
  );
}

function buildLookupExchange(identifier: string, regulation: object, lookup: object): Json {
  const regulations = [{ ...regulation, updateMode: 'NoUpdate', lookups: [lookup] }];
  return pruned(exchangeSchema, copyOfJson({ tenants: [{ identifier, updateMode: 'NoUpdate', regulations }] }));
}

/** Each file leaves the lookup as it is, with its range mode, and adds to its values. */
export async function saveLookup(
  { name, values }: TextLookup,
  target: LookupTarget,
  folder: string,
  json = false,
): Promise<void> {
  const slices = splitIntoSlices(values, target.slice);
  const digits = Math.max(String(slices.length).length, 2);
  for (const [index, slice] of slices.entries()) {
    const suffix = target.slice ? `_${String(index + 1).padStart(digits, '0')}` : '';
    const content = buildLookupExchange(
      target.tenant,
      { name: target.regulation, validFrom: target.validFrom },
      { name, updateMode: 'NoUpdate', values: slice },
    );
    await saveExchange(path.join(folder, `${safeFileName(name)}${suffix}.json`), content, json);
  }
}

async function findRegulation(
  client: Client,
  tenantId: number,
  { regulation: name, validFrom }: LookupTarget,
): Promise<Regulation> {
  await findNamed(client, regulations, { tenantId }, name);
  const dayNumber = (moment: Instant | null): number => moment?.dayNumber ?? 0;
  const versions = (await client.list(regulations.list, { tenantId }, equalTo('name', name))).sort(
    (left, right) => dayNumber(left.validFrom) - dayNumber(right.validFrom),
  );
  const chosen = versions.findLast((version) => !validFrom || dayNumber(version.validFrom) === dayNumber(validFrom));
  if (!chosen)
    throw new ApiError(404, `No version of the regulation "${name}" is valid from ${validFrom?.toDateString()}.`);
  if (!validFrom && versions.length > 1)
    printFileWarnings([
      `The regulation ${name} has ${versions.length} versions. The one valid from ${chosen.validFrom?.toDateString()} gets the values`,
    ]);
  return chosen;
}

export async function importLookup(
  client: Client,
  { name, values }: TextLookup,
  target: LookupTarget,
  { dryRun, json }: ImportChoices,
): Promise<void> {
  const tenantId = await findTenantId(client, target.tenant);
  const { id: regulationId, namespace, created, version, validFrom } = await findRegulation(client, tenantId, target);
  const stored = (await client.list(lookups.list, { tenantId, regulationId })).find((it) =>
    [name, `${namespace}.${name}`].includes(it.name),
  );
  // Dated now, a new lookup would be hidden from every job with an earlier evaluation date.
  const lookup = stored ?? { name, created };
  await withActivity(`Importing the lookup ${name}`, async (tell) => {
    const slices = splitIntoSlices(values, target.slice);
    for (const [index, slice] of slices.entries()) {
      tell(`part ${index + 1} of ${slices.length}`);
      const updateMode = index === 0 && !target.add ? 'Update' : 'NoUpdate';
      const body = buildLookupExchange(
        target.tenant,
        { name: target.regulation, version, validFrom },
        { ...lookup, updateMode, values: slice },
      );
      await client
        .call(imports.importExchange, {}, { query: { bulk: true, dryRun }, body: body as Draft<Exchange> })
        .catch((error: unknown) => {
          if (index > 0 && !dryRun)
            printNotice(`The lookup ${name} has only the first ${index} of ${slices.length} parts. Import it again.`);
          throw error;
        });
    }
  });
  if (json) return printJson({ lookup: name, valueCount: values.length, isStored: !dryRun });
  print(`${dryRun ? 'Would import' : 'Imported'} ${formatCount(values.length, 'value')} into the lookup ${name}`);
  if (!stored || !target.add || dryRun) return;
  const total = await client.call(
    lookupValues.list,
    { tenantId, regulationId, lookupId: stored.id },
    { query: { result: 'Count' } },
  );
  if (typeof total === 'number' && total > values.length)
    printFileWarnings([
      `The lookup ${name} keeps ${formatCount(total - values.length, 'earlier value')} that the file does not list`,
    ]);
}
