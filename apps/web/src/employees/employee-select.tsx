import { MultiSelect, Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { employees, limits } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { usePage } from '../api/queries';
import { fullName } from '../format/words';
import type { FieldProps } from '../inputs/validity';
import { useWorkspace } from '../session/workspace';
import { TYPING_PAUSE_MS } from '../ui/search-field';

const OFFERED = 20;

interface Search {
  readonly data: { value: string; label: string }[];
  readonly searchable: true;
  readonly onSearchChange: (text: string) => void;
  readonly filter: <Options>(input: { options: Options }) => Options;
  readonly nothingFoundMessage: string;
}

/** The server searches, since a payroll may have any number of employees. The values are identifiers. */
function useEmployeeSearch(chosen: readonly string[]): Search {
  const { tenantId, payroll } = useWorkspace();
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, TYPING_PAUSE_MS);
  // A chosen employee's label is put into the input.
  const matching = search.replace(' · ', ' ').slice(0, limits.nameLength) || null;
  const query = { matching, divisionId: payroll?.divisionId, orderBy: 'identifier', top: OFFERED };
  const found = usePage(employees.list, { tenantId }, query, { keepsLast: true });
  const data = (found.data?.items ?? []).map((employee) => ({
    value: employee.identifier,
    label: `${employee.identifier} · ${fullName(employee)}`,
  }));
  const notFound = chosen.filter((identifier) => !data.some(({ value }) => value === identifier));
  return {
    data: [...data, ...notFound.map((value) => ({ value, label: value }))],
    searchable: true,
    onSearchChange: setTyped,
    filter: ({ options }) => options,
    nothingFoundMessage: found.error?.message ?? 'No employee matches',
  };
}

interface EmployeeSelectProps<Value> extends FieldProps {
  readonly placeholder?: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function EmployeeSelect(props: EmployeeSelectProps<string | null>): ReactNode {
  const search = useEmployeeSearch(props.value === null ? [] : [props.value]);
  return <Select {...props} {...search} clearable clearButtonProps={{ 'aria-label': 'Clear' }} miw={260} />;
}

export function EmployeesSelect(props: EmployeeSelectProps<string[]>): ReactNode {
  return <MultiSelect {...props} {...useEmployeeSearch(props.value)} hidePickedOptions />;
}
