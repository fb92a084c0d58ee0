import { Client, ConnectionError, equalTo } from '@wagewright/client';
import { ApiError, limits, type Regulation, regulations, type Tenant, tenants } from '@wagewright/contracts';
import { checkExchangeFile, copyOfJson, DataFile, type ExchangeFile, FileError } from '@wagewright/files';
import {
  filesMatching,
  parseBaseRegulations,
  readRegulationPackage,
  readWholeFile,
  type RegulationPackage,
} from '@wagewright/files/node';
import { withActivity } from '../output/progress';
import { findTenantId } from '../platform/find';
import { type ImportChoices, importFile } from './import-exchange';

const DOWNLOAD_TIMEOUT_MS = 120_000;

export interface InstallChoices extends ImportChoices {
  /** By default the package's own. */
  readonly tenant?: string;
  readonly overwrite?: boolean;
}

async function download(address: string, name: string): Promise<Buffer> {
  const answer = await fetch(address, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) }).catch((error: unknown) => {
    throw new ConnectionError(`${name} cannot be downloaded`, { cause: error });
  });
  if (!answer.ok) throw new ApiError(answer.status, `${name} answers with the status ${answer.status}`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (answer.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > limits.bulkBodyBytes)
      throw new FileError(`${name}: The file is larger than ${limits.bulkBodyBytes / 2 ** 20} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads the packages at a path, a mask or a URL. */
export async function readPackages(place: string): Promise<RegulationPackage[]> {
  if (!/^https?:\/\//i.test(place) || !URL.canParse(place))
    return Array.fromAsync(filesMatching(place), async (name) =>
      readRegulationPackage(name, await readWholeFile(name)),
    );
  // The rest of an address may hold a token.
  const { origin, pathname } = new URL(place);
  const name = origin + pathname;
  return [await readRegulationPackage(name, await withActivity(`Downloading ${name}`, () => download(place, name)))];
}

async function checkBases(
  client: Client,
  known: readonly Tenant[],
  { manifest, file }: RegulationPackage,
): Promise<void> {
  const own = file.exchange.tenants.flatMap((tenant) => tenant.regulations);
  for (const { name, leastVersion } of parseBaseRegulations(manifest)) {
    const isEnough = (regulation: Regulation): boolean =>
      regulation.name === name && regulation.version >= leastVersion;
    let isThere = own.some(isEnough);
    for (const { id: tenantId } of known)
      isThere ||= (await client.list(regulations.list, { tenantId }, equalTo('name', name))).some(isEnough);
    if (!isThere)
      throw new Error(
        `${manifest.packageId} builds on the regulation ${name}${leastVersion ? ` in version ${leastVersion} or later` : ''}. Install that first.`,
      );
  }
}

/** The package's content for another tenant than its own. That tenant's own properties stay. */
function movedTo(identifier: string, { source, exchange, warnings }: ExchangeFile): Promise<ExchangeFile> {
  const [own, other] = exchange.tenants;
  if (!own || other)
    throw new FileError(`${source.name}: The package has several tenants, and none is "${identifier}"`);
  const regulationShares = exchange.regulationShares.map((share) =>
    share.providerTenantIdentifier === own.identifier ? { ...share, providerTenantIdentifier: identifier } : share,
  );
  const moved = { ...exchange, regulationShares, tenants: [{ ...own, identifier, updateMode: 'NoUpdate' }] };
  return checkExchangeFile(DataFile.of(source.name, copyOfJson(moved)), warnings);
}

export async function installPackage(
  client: Client,
  regulationPackage: RegulationPackage,
  choices: InstallChoices,
): Promise<void> {
  const { manifest, file } = regulationPackage;
  const known = await client.list(tenants.list, {});
  const identifier = choices.tenant ?? file.exchange.tenants[0]?.identifier ?? '';
  const isOwnTenant = file.exchange.tenants.some((tenant) => tenant.identifier === identifier);
  const tenantId = isOwnTenant
    ? known.find((tenant) => tenant.identifier === identifier)?.id
    : await findTenantId(client, identifier);
  await checkBases(client, known, regulationPackage);

  const { regulationName: name } = manifest;
  const installed =
    tenantId === undefined ? [] : await client.list(regulations.list, { tenantId }, equalTo('name', name));
  const offered = file.exchange.tenants.flatMap((tenant) => tenant.regulations).filter((it) => it.name === name);
  if (offered.length === 0)
    throw new FileError(`${file.source.name}: The package's files have no regulation "${name}"`);
  const twin = installed.find(({ version, validFrom }) =>
    offered.some(
      (it) => it.version === version && (it.validFrom === null || it.validFrom.dayNumber === validFrom?.dayNumber),
    ),
  );
  if (twin && !choices.overwrite)
    throw new Error(
      `The tenant ${identifier} has version ${twin.version} of ${name} already. To replace it, add --overwrite (in a command file, /overwrite).`,
    );
  await importFile(client, isOwnTenant ? file : await movedTo(identifier, file), choices);
}
