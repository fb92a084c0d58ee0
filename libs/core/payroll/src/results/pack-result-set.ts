import { ApiError, type CollectorResult, type PayrollResultSet, type WageTypeResult } from '@wagewright/contracts';
import { type AmountDetails, type Annotations, type DecimalText, type TickPeriod, toTicks } from '@wagewright/engine';
import { Decimal, type Period } from '@wagewright/values';
import type { ResultContent } from './result-content';

type Dated = Pick<WageTypeResult, 'start' | 'end'>;

const STORED_PLACES = 6;
const AMOUNT_LIMIT = Decimal.parse('1e22');

function toStoredAmount(value: Decimal): DecimalText {
  if (!value.abs().lessThan(AMOUNT_LIMIT))
    throw new ApiError(422, 'An amount has more than 22 digits before the point');
  return value.round(STORED_PLACES, 'halfAwayFromZero').normalized().toString();
}

function annotationsOf({ tags, attributes }: Pick<WageTypeResult, 'tags' | 'attributes'>): Annotations {
  return { ...(tags.length > 0 && { tags }), ...(attributes && { attributes: JSON.stringify(attributes) }) };
}

function refuseRepeats(employeeIdentifier: string, kind: string, keys: readonly string[]): void {
  const repeated = [...Map.groupBy(keys, (key) => key)].find(([, group]) => group.length > 1);
  if (repeated) throw new ApiError(422, `Employee ${employeeIdentifier} has two results for ${kind} ${repeated[0]}`);
}

/** Packs a result set that was calculated elsewhere. Its ids mean nothing here. */
export function packResultSet(set: PayrollResultSet, period: Period, culture: string): ResultContent {
  const datesOf = ({ start, end }: Dated): TickPeriod => {
    const [from, to] = [start ?? period.start, end ?? period.end];
    if (to.isBefore(from))
      throw new ApiError(422, `Employee ${set.employeeIdentifier} has a result that ends before it starts`);
    return { start: toTicks(from), end: toTicks(to) };
  };
  const wageTypes = set.wageTypeResults.map((result) => {
    const wageTypeNumber = result.wageTypeNumber.normalized().toString();
    const { wageTypeName, wageTypeNameLocalizations: nameLocalizations, valueType } = result;
    return {
      id: 0,
      wageTypeNumber,
      name: wageTypeName ?? wageTypeNumber,
      nameLocalizations,
      valueType,
      culture: result.culture,
    };
  });
  const collectors = set.collectorResults.map((result) => {
    const {
      collectorName: name,
      collectorNameLocalizations: nameLocalizations,
      valueType,
      collectMode,
      negated,
    } = result;
    return { id: 0, name, nameLocalizations, valueType, collectMode, negated, culture: result.culture };
  });
  refuseRepeats(
    set.employeeIdentifier,
    'wage type',
    wageTypes.map(({ wageTypeNumber }) => wageTypeNumber),
  );
  refuseRepeats(
    set.employeeIdentifier,
    'collector',
    collectors.map(({ name }) => name),
  );

  const results: (WageTypeResult | CollectorResult)[] = [...set.wageTypeResults, ...set.collectorResults];
  const details = results.flatMap((result, position): AmountDetails[] => {
    const customResults = result.customResults.map((custom) => ({
      ...{
        source: custom.source,
        value: toStoredAmount(custom.value),
        valueType: custom.valueType,
        culture: custom.culture ?? culture,
      },
      ...datesOf(custom),
      ...annotationsOf(custom),
    }));
    const extras = { ...annotationsOf(result), ...(customResults.length > 0 && { customResults }) };
    return Object.keys(extras).length > 0 ? [{ position, ...extras }] : [];
  });
  const payrunResults = set.payrunResults.map((result) => ({
    ...{
      source: result.source ?? '',
      name: result.name,
      slot: result.slot,
      value: result.value,
      valueType: result.valueType,
    },
    numericValue: result.numericValue?.toString() ?? null,
    culture: result.culture ?? culture,
    ...datesOf(result),
    ...annotationsOf(result),
  }));

  return {
    layout: { wageTypes, collectors },
    culture,
    amounts: results.map(({ value }) => toStoredAmount(value)),
    details: details.length + payrunResults.length > 0 ? { amounts: details, payrunResults } : null,
  };
}
