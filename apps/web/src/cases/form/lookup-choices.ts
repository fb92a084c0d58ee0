import { type CaseFieldSet, derivedPayroll } from '@wagewright/contracts';
import { isJsonObject } from '@wagewright/values';
import { useMemo } from 'react';
import { useCall } from '../../api/queries';
import { useCulture } from '../../format/culture-context';
import { type Choice, parseContent, parseJsonOrNull, textOfJson } from '../../inputs/input-settings';
import { usePayroll } from '../../session/workspace';

function readJsonMember(value: string | null, name: string): string | null {
  const row = parseJsonOrNull(value);
  if (!isJsonObject(row)) return null;
  return textOfJson(row[name] ?? Object.entries(row).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1]);
}

function plainText(value: string | null): string | null {
  const parsed = parseJsonOrNull(value);
  return typeof parsed === 'string' ? parsed : value;
}

/** The rows of a field's lookup: by default the key is stored and the value shown. Null for a field without one. */
export function useLookupChoices({ lookupSettings, valueType }: CaseFieldSet): {
  choices: Choice[] | null;
  fault: string | null;
} {
  const { ids, asOf } = usePayroll();
  const culture = useCulture();
  const { lookupName = '', valueFieldName = null, textFieldName = null } = lookupSettings ?? {};
  const query = { lookupNames: [lookupName], culture: culture.name, regulationDate: asOf };
  const { data, error } = useCall(derivedPayroll.lookupData, ids, { query }, { enabled: lookupName !== '' });

  const choices = useMemo(() => {
    const rows = data?.[0]?.values ?? [];
    return rows.flatMap(({ key, value }) => {
      const content = parseContent(valueFieldName ? readJsonMember(value, valueFieldName) : key, valueType);
      const label = (textFieldName ? readJsonMember(value, textFieldName) : plainText(value)) || key;
      return content === null ? [] : { content, label };
    });
  }, [data, valueFieldName, textFieldName, valueType]);

  if (!lookupSettings) return { choices: null, fault: null };
  return {
    choices,
    fault:
      error?.message ?? (data && choices.length === 0 ? `The lookup ${lookupName} has nothing to choose from` : null),
  };
}
