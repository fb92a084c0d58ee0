import {
  type CaseChangeSetup,
  type CaseSetup,
  clusterSetNameFields,
  type ExchangeCaseChange,
  type ExchangeLookupValue,
  type ExchangePayroll,
  type ExchangeTenant,
  limits,
  type LookupValue,
  type Path,
  type Regulation,
} from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { type Directory, refusal } from './directory';

// What the entries of an exchange file mean as stored objects, whether they go to Postgres or stay in memory.

/** A dated regulation is the version that is valid from the same day. An undated one is found by its version number. */
export function matchRegulation(
  regulation: Regulation,
  _sameKey: Regulation | undefined,
  candidates: readonly Regulation[],
): Regulation | undefined {
  const versions = candidates.filter(({ name, version }) => name === regulation.name && version === regulation.version);
  const fromSameDay = versions.find(({ validFrom }) => validFrom?.dayNumber === regulation.validFrom?.dayNumber);
  if (fromSameDay || regulation.validFrom !== null) return fromSameDay;
  return versions.length === 1 ? versions[0] : undefined;
}

/** Spells out `keyValues`, `valueObject` and `valueObjectLocalizations`. */
export function resolveLookupValue(entry: ExchangeLookupValue, path: Path): ExchangeLookupValue & LookupValue {
  const key = entry.keyValues.length > 0 ? JSON.stringify(entry.keyValues) : entry.key;
  if (!key) throw refusal(path, 'A lookup value needs a key or keyValues');
  if (key.length > limits.lookupKeyLength)
    throw refusal(path, `The key is longer than ${limits.lookupKeyLength} characters`);
  const objectTexts = Object.entries(entry.valueObjectLocalizations ?? {}).map(
    ([culture, value]) => [culture, JSON.stringify(value)] as const,
  );
  return {
    ...entry,
    key,
    value: entry.valueObject === null ? entry.value : JSON.stringify(entry.valueObject),
    valueLocalizations: objectTexts.length > 0 ? Object.fromEntries(objectTexts) : entry.valueLocalizations,
  };
}

type ClusterSetName = keyof typeof clusterSetNameFields;

/** Files give these inside `clusterSet` or, older ones, on the payroll itself. */
export function resolveClusterSetNames(payroll: ExchangePayroll): Partial<Record<ClusterSetName, string | null>> {
  const names = Object.keys(clusterSetNameFields) as ClusterSetName[];
  return Object.fromEntries(names.map((name) => [name, payroll.clusterSet?.[name] ?? payroll[name]]));
}

export function resolveRetroBackCycles({ retroBackCycles, retroTimeType }: ExchangeTenant['payruns'][number]): number {
  return retroBackCycles ?? (retroTimeType === 'Cycle' ? 0 : -1);
}

export type CaseChangeDirectories = Record<'users' | 'employees' | 'divisions', Directory>;

/** Puts ids in the place of names, and the date of the file where the change has none. */
export function resolveCaseChange(
  createdObjectDate: Instant | null,
  change: ExchangeCaseChange,
  path: Path,
  { users, employees, divisions }: CaseChangeDirectories,
): CaseChangeSetup {
  const divisionId = divisions.optionalIdOf(change.divisionName, [...path, 'divisionName']);
  const caseOf = (setup: ExchangeCaseChange['case'], casePath: Path): CaseSetup => ({
    ...setup,
    values: setup.values.map((value, index) => ({
      ...value,
      divisionId:
        divisionId ?? divisions.optionalIdOf(value.divisionName, [...casePath, 'values', index, 'divisionName']),
      created: value.created ?? createdObjectDate,
    })),
    relatedCases: setup.relatedCases.map((related, index) => caseOf(related, [...casePath, 'relatedCases', index])),
  });
  return {
    ...change,
    userId: users.idOf(change.userIdentifier, [...path, 'userIdentifier']),
    employeeId: employees.optionalIdOf(change.employeeIdentifier, [...path, 'employeeIdentifier']),
    divisionId,
    created: change.created ?? createdObjectDate,
    case: caseOf(change.case, [...path, 'case']),
  };
}
