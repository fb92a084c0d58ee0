import type { Path } from '@wagewright/contracts';
import type { LiftedCode } from '@wagewright/rule-compiler';
import { Decimal, isJsonObject, type Json, type JsonObject } from '@wagewright/values';
import type { FileSource } from './file-source';

interface RuleOwner {
  /** How the names of its functions begin. */
  readonly kind: string;
  /** From the arguments of the method's attribute to the owner's properties. */
  readonly keys: Readonly<Record<string, string>>;
}

const RELATION_KEYS = ['sourceCaseName', 'targetCaseName', 'sourceCaseSlot', 'targetCaseSlot'];
/** By the name of the list that holds them. */
const RULE_OWNERS = new Map<unknown, RuleOwner>([
  ['cases', { kind: 'Case', keys: { caseName: 'name' } }],
  ['caseRelations', { kind: 'CaseRelation', keys: Object.fromEntries(RELATION_KEYS.map((key) => [key, key])) }],
  ['collectors', { kind: 'Collector', keys: { collectorName: 'name' } }],
  ['wageTypes', { kind: 'WageType', keys: { wageTypeNumber: 'wageTypeNumber' } }],
  ['payruns', { kind: 'Payrun', keys: { payrunName: 'name' } }],
  ['reports', { kind: 'Report', keys: { reportName: 'name' } }],
]);

export function objectAt(content: Json, objectPath: Path): JsonObject {
  return objectPath.reduce((parent, part) => (parent as JsonObject)[part] ?? null, content) as JsonObject;
}

function scalarText(value: Json | undefined): string {
  return value === null || value === undefined || isJsonObject(value) ? '' : value.toString();
}

/** What the attributes of the class and the method must say. */
function keysAt(content: Json, ownerPath: Path, { keys }: RuleOwner): [argument: string, value: string][] {
  const enclosingItem = (list: string): JsonObject =>
    objectAt(content, ownerPath.slice(0, ownerPath.indexOf(list) + 2));
  const owner = objectAt(content, ownerPath);
  return Object.entries({
    tenantIdentifier: scalarText(enclosingItem('tenants')['identifier']),
    ...(ownerPath.includes('regulations') && { regulationName: scalarText(enclosingItem('regulations')['name']) }),
    ...Object.fromEntries(Object.entries(keys).map(([argument, property]) => [argument, scalarText(owner[property])])),
  });
}

function isSameKey(argument: string, written: string, wanted: string): boolean {
  const [left, right] = argument === 'wageTypeNumber' ? [Decimal.tryParse(written), Decimal.tryParse(wanted)] : [];
  return left && right ? left.equals(right) : written === wanted;
}

/** The body of the method in a C# file that is marked as the `property`, such as `valueExpression`, of an object. */
export async function liftExpression(
  fileSource: FileSource,
  text: string,
  content: Json,
  ownerPath: Path,
  property: string,
): Promise<LiftedCode> {
  const owner = RULE_OWNERS.get(ownerPath.at(-2));
  if (!owner) throw new Error('This kind of object cannot take its expression from a C# file');
  const ruleFunction = owner.kind + property.charAt(0).toUpperCase() + property.slice(1, -'Expression'.length);
  const keys = keysAt(content, ownerPath, owner);
  const [method, rival] = (await fileSource.findRuleMethods(text))
    .filter((candidate) => candidate.ruleFunction === ruleFunction)
    .filter((candidate) => keys.every(([name, value]) => isSameKey(name, candidate.keys.get(name) ?? '', value)));
  if (method && !rival) return method;
  const wanted = keys.filter(([, value]) => value).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  throw new Error(
    `${rival ? 'More than one' : 'No'} method has [${ruleFunction}Script] in a class with [${ruleFunction}Function] ` +
      `and the named arguments ${wanted.join(', ')}`,
  );
}
