import { type ApiTypeName, functionsOf } from '@wagewright/rule-runtime';
import type { FunctionType } from '@wagewright/values';
import { type Member, membersOf, named } from '../csharp/types';
import { type ActionInfo, functionTypeOfClass, parameterInfo } from './action-info';

/** Actions can read any property. These are the ones that editors offer. */
const OFFERED_PROPERTIES = [
  /^(UserIdentifier|UserCulture|SelfServiceUser|Namespace|EmployeeIdentifier|EvaluationDate)$/,
  /^(Period|Cycle)((Start|End)(Year|Month|Day)?|Duration|Days|Name)$/,
  /^(CaseName|Cancellation|CancellationDate)$/,
  /^(Source|Target)Case(Name|Slot|Cancellation|CancellationDate)$/,
  /^(PayrunName|IsRetroPayrun|IsCycleRetroPayrun|Forecast|IsForecast)$/,
  /^Collector(Name|Threshold|MinResult|MaxResult|Result|Count|Summary|Minimum|Maximum|Average)$/,
  /^(CollectMode|Negated|ExecutionCount)$/,
  /^WageType(Number|Name|Description|Calendar|Value)$/,
];

function plainName({ name, arguments: [inner] }: ApiTypeName): string {
  return inner && (name === 'Nullable' || name === 'Array') ? plainName(inner) : name;
}

function describeAction([member, ...overloads]: readonly Member[]): ActionInfo[] {
  if (!member) return [];
  const parameters = member.parameters.map(({ name, type }, index) => {
    const isAlike = overloads.every((other) => plainName(other.parameters[index]?.type ?? type) === plainName(type));
    return parameterInfo(name, isAlike ? plainName(type) : 'object');
  });
  return [
    {
      name: member.name,
      functionType: functionTypeOfClass(member.owner.name) ?? 'Payroll',
      namespace: null,
      description: member.doc,
      categories: [],
      source: 'System',
      parameters,
      issues: [],
    },
  ];
}

/** Each name once, in the order of the alphabet. */
function listMembers(functionType: FunctionType, isListed: (member: Member) => boolean): ActionInfo[] {
  const members = functionsOf(functionType).flatMap((ruleFunction) => membersOf(named(`${ruleFunction}Function`)));
  const byName = Map.groupBy(members.filter(isListed), ({ name }) => name);
  return [...byName.keys()].toSorted().flatMap((name) => describeAction(byName.get(name) ?? []));
}

/** The built-in actions of a function, or of all functions of a group. */
export function systemActions(functionType: FunctionType): ActionInfo[] {
  return listMembers(functionType, ({ kind, modifiers }) => kind === 'method' && modifiers.has('action'));
}

export function systemActionProperties(functionType: FunctionType, readOnlyOnly: boolean): ActionInfo[] {
  return listMembers(
    functionType,
    ({ kind, name, setter }) =>
      kind === 'property' && !(readOnlyOnly && setter) && OFFERED_PROPERTIES.some((pattern) => pattern.test(name)),
  );
}
