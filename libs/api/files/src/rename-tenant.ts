import { exchangeSchema, readWith, visitObjects } from '@wagewright/contracts';
import { type Json, ValueError } from '@wagewright/values';
import { copyOfJson } from './writing/shaping';

const NAME_PROPERTY =
  /^(name|identifier|(?!firstName|lastName|periodName|cycleName).+(Name|Identifiers?)|calendar|divisions|createdBy|leaveOut|offCycleWageTypes|baseCase|baseRegulations|collectors|collectorGroups|lookups|(include|exclude)?[cC]lusters|clusterSet[A-Z]\w+)$/;

/** What was stated on documents, or agreed with an insurer, is no name of the tenant's making. */
const KEPT_PARTS: readonly (string | number)[] = ['employer', 'premiumEmployers'];

/** Replaces the tenant's identifier wherever a name or a reference starts with it. Expressions stay as they are. */
export function withTenantRenamed(original: Json, newIdentifier: string): Json {
  const content = copyOfJson(original);
  const { tenants } = readWith(exchangeSchema, content);
  const [tenant] = tenants;
  if (!tenant || tenants.length > 1)
    throw new ValueError(`Renaming needs a file with one tenant, and this has ${tenants.length}`);
  const renamed = (name: unknown): unknown =>
    typeof name === 'string' && name.startsWith(tenant.identifier) && !isRenamed(name)
      ? newIdentifier + name.slice(tenant.identifier.length)
      : name;
  // Where the new identifier is the shorter, every name starts with it already.
  const isRenamed = (name: string): boolean =>
    newIdentifier.length >= tenant.identifier.length && name.startsWith(newIdentifier);
  visitObjects(exchangeSchema, content, [], (properties, _shape, path) => {
    if (path.some((part) => KEPT_PARTS.includes(part))) return;
    for (const [property, value] of Object.entries(properties)) {
      if (NAME_PROPERTY.test(property))
        properties[property] = Array.isArray(value) ? value.map(renamed) : renamed(value);
    }
  });
  return content;
}
