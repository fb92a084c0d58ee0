import { exchangeSchema, fields, innerSchemaOf, payHistorySchema, readWith, visitObjects } from '@wagewright/contracts';
import { Decimal, Instant, type Json, type JsonObject, quote, ValueError } from '@wagewright/values';
import { z } from 'zod';
import { copyOfJson } from './writing/shaping';

/** The properties by which an import matches the entries of a list. The entries of other lists are always added. */
const KEYS: Partial<Record<string, readonly string[]>> = {
  tenants: ['identifier'],
  users: ['identifier'],
  employees: ['identifier'],
  premiumEmployers: ['identifier'],
  policies: ['identifier'],
  rates: ['classCode', 'state', 'validFrom'],
  charges: ['name', 'state', 'validFrom'],
  premiumStateRules: ['state', 'validFrom'],
  regulations: ['name', 'version', 'validFrom'],
  wageTypes: ['wageTypeNumber'],
  layers: ['regulationName'],
  templates: ['culture'],
  caseRelations: ['sourceCaseName', 'sourceCaseSlot', 'targetCaseName', 'targetCaseSlot'],
  values: ['key', 'keyValues', 'rangeValue'],
  regulationShares: [
    'providerTenantIdentifier',
    'providerRegulationName',
    'consumerTenantIdentifier',
    'consumerDivisionName',
  ],
  ...Object.fromEntries(
    [
      'calendars',
      'divisions',
      'webhooks',
      'scripts',
      'cases',
      'fields',
      'collectors',
      'lookups',
      'reports',
      'parameters',
      'payrolls',
      'payruns',
      'payrunParameters',
    ].map((list) => [list, ['name']]),
  ),
};
/** Files name these again just to add to them, so what a later file leaves out of them stays. */
const CONTAINERS = ['tenants', 'regulations', 'payrolls'];
const FIXED_PROPERTIES = ['created', 'caseType', 'collectMode', 'negated', 'sharedRegulation'];
const ADDED_LISTS = ['payrunJobInvocations', 'payrollResults'];

/** The shape of a list's entries, if they are objects of their own and not a property of their holder. */
function findChildShape(name: string, schema: z.core.$ZodType | undefined): z.ZodRawShape | null {
  const list = schema && innerSchemaOf(schema);
  const entry = list instanceof z.ZodArray ? innerSchemaOf(list.element) : null;
  if (!(entry instanceof z.ZodObject)) return null;
  const shape: z.ZodRawShape = entry.shape;
  return 'updateMode' in shape || ADDED_LISTS.includes(name) ? shape : null;
}

function mergeKey(listName: string, shape: z.ZodRawShape, entry: JsonObject): string | null {
  const parts = KEYS[listName]?.map((property) => shape[property] && z.parse(shape[property], entry[property]));
  if (!parts || parts.includes(undefined)) return null;
  return JSON.stringify(
    parts.map((part) =>
      part instanceof Decimal ? part.normalized() : part instanceof Instant ? part.dayNumber : part,
    ),
  );
}

function isKept({ updateMode }: JsonObject): boolean {
  return /^(NoUpdate|1)$/i.test(String(updateMode));
}

function mergeList(
  name: string,
  shape: z.ZodRawShape,
  earlier: readonly JsonObject[],
  later: readonly JsonObject[],
): JsonObject[] {
  const merged = [...earlier];
  const positions = new Map(earlier.map((entry, position) => [mergeKey(name, shape, entry), position]));
  for (const entry of later) {
    const key = mergeKey(name, shape, entry);
    const position = (key === null ? undefined : positions.get(key)) ?? merged.length;
    const match = merged[position];
    merged[position] = match ? mergeObject(name, shape, match, entry) : entry;
    // A second entry with this key in one file stays, for the import to refuse.
    positions.delete(key);
  }
  return merged;
}

function mergeOwnProperties(listName: string, earlier: JsonObject, later: JsonObject): JsonObject {
  if (isKept(later)) return { ...earlier };
  const { updateMode: _replaced, ...base } = earlier;
  const fixed = isKept(earlier) ? [] : Object.entries(earlier).filter(([name]) => FIXED_PROPERTIES.includes(name));
  return { ...(CONTAINERS.includes(listName) && base), ...later, ...Object.fromEntries(fixed) };
}

/** Jobs and payments are imported whole, whatever the tenant's `updateMode`, so two sets of them cannot be joined. */
function mergeHistory(earlier: JsonObject, later: JsonObject): JsonObject {
  const histories = [earlier, later].flatMap(({ history }) => (history ? [history] : []));
  const [history, other] = histories;
  if (other && new Set(histories.map((own) => JSON.stringify(readWith(payHistorySchema, own)))).size > 1)
    throw new ValueError(
      `Two of the files have different jobs or payments for the tenant ${quote(String(later['identifier']))}. Keep only the later export`,
    );
  return history ? { history } : {};
}

function mergeObject(listName: string, shape: z.ZodRawShape, earlier: JsonObject, later: JsonObject): JsonObject {
  const merged: JsonObject = {
    ...mergeOwnProperties(listName, earlier, later),
    ...('history' in shape && mergeHistory(earlier, later)),
  };
  for (const [name, schema] of Object.entries(shape)) {
    const childShape = findChildShape(name, schema);
    const [first = [], second = []] = [earlier, later].map((holder) => (holder[name] ?? []) as JsonObject[]);
    if (childShape && first.length + second.length > 0) merged[name] = mergeList(name, childShape, first, second);
  }
  return merged;
}

/** Gives each object the date that `createdObjectDate` would. Lookup values take that of their lookup. */
function withOwnDates(content: JsonObject): JsonObject {
  const { createdObjectDate, ...undated } = content;
  if (!createdObjectDate) return undated;
  visitObjects(exchangeSchema, undated, [], (properties, shape) => {
    if ('updateMode' in shape && !('rangeValue' in shape)) properties['created'] ??= createdObjectDate;
  });
  return undated;
}

/** Each content must be a valid exchange file. */
export function mergeExchanges(contents: readonly Json[]): JsonObject {
  const copies = contents.map((content) => copyOfJson(content) as JsonObject);
  const dates = new Set(copies.map(({ createdObjectDate }) => fields.moment.read(createdObjectDate ?? '')?.ticks));
  const dated = dates.size > 1 ? copies.map(withOwnDates) : copies;
  return dated.reduce((earlier, later) => mergeObject('', exchangeSchema.shape, earlier, later));
}
