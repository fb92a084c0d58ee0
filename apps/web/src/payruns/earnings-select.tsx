import { MultiSelect } from '@mantine/core';
import { derivedPayroll } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCall } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { usePayroll } from '../session/workspace';

/** Chooses the wage types that an off-cycle job pays. With none, the regulations decide. */
export function EarningsSelect({
  value,
  onChange,
}: {
  value: string[];
  onChange: (names: string[]) => void;
}): ReactNode {
  const { ids } = usePayroll();
  const culture = useCulture();
  const wageTypes = useCall(derivedPayroll.wageTypes, ids).data ?? [];
  const regulations = useCall(derivedPayroll.regulations, ids).data ?? [];
  const earnings = wageTypes
    .filter(({ attributes }) => attributes?.['report.section'] === 'earning')
    .map(({ name, nameLocalizations }) => ({ value: name, label: culture.localized(name, nameLocalizations) }));
  const others = value.filter((name) => !earnings.some((earning) => earning.value === name));
  const usual = regulations
    .flatMap(({ attributes }) => [attributes?.['offCycle.wageTypes'] ?? []].flat().map(String))
    .map((name) => earnings.find((earning) => earning.value === name)?.label ?? name);
  const placeholder = usual.length > 0 ? `As usual: ${usual.join(', ')}` : 'Choose at least one';
  return (
    <MultiSelect
      label="Earnings to pay"
      description="Enter the amounts for the employees first, dated in the period and no later than the pay day."
      placeholder={value.length === 0 ? placeholder : undefined}
      searchable
      hidePickedOptions
      data={[...earnings, ...others.map((name) => ({ value: name, label: name }))]}
      value={value}
      onChange={onChange}
    />
  );
}
