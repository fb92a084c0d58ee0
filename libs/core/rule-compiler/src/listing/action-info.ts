import type { ActionIssue } from '@wagewright/rule-runtime';
import { type FunctionType, functionTypes } from '@wagewright/values';

export interface ActionParameterInfo {
  name: string;
  description: string | null;
  valueTypes: string[];
  valueSources: string[];
  valueReferences: string[];
}

/** An action or a property, as the routes that list them describe it. */
export interface ActionInfo {
  name: string;
  functionType: FunctionType;
  namespace: string | null;
  description: string | null;
  categories: string[];
  source: 'Script' | 'System';
  parameters: ActionParameterInfo[];
  issues: ActionIssue[];
}

const GROUPS_OF_CLASSES: Partial<Record<string, FunctionType>> = { Function: 'All', PayItemFunction: 'Payrun' };
const VALUE_TYPES = new Map([
  ['string', 'String'],
  ['bool', 'Bool'],
  ['boolean', 'Bool'],
  ['int', 'Int'],
  ['decimal', 'Dec'],
  ['number', 'Num'],
  ['DateTime', 'Date'],
  ['TimeSpan', 'TimeSpan'],
]);

export function functionTypeNamed(name: string): FunctionType | undefined {
  return functionTypes.find((functionType) => functionType === name);
}

/** Undefined if it is no function class. */
export function functionTypeOfClass(className: string): FunctionType | undefined {
  if (!className.endsWith('Function')) return undefined;
  return GROUPS_OF_CLASSES[className] ?? functionTypeNamed(className.slice(0, -'Function'.length));
}

/** An empty list of value types means that any type is allowed. */
export function parameterInfo(name: string, typeName: string, description: string | null = null): ActionParameterInfo {
  const valueType = VALUE_TYPES.get(typeName);
  return { name, description, valueTypes: valueType ? [valueType] : [], valueSources: [], valueReferences: [] };
}
