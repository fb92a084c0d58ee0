import type {
  CollectorResult,
  PayrollResult,
  PayrollResultSet,
  PayrunResult,
  WageTypeResult,
} from '@wagewright/contracts';
import {
  type AmountDetails,
  type Annotations,
  type CustomResult,
  fromJsonText,
  fromTickPeriod,
  type ResultColumn,
} from '@wagewright/engine';
import { Decimal, type JsonObject } from '@wagewright/values';
import type { ResultContent } from './result-content';

type Valued = Pick<WageTypeResult, 'valueType' | 'value' | 'culture' | 'start' | 'end' | 'tags' | 'attributes'>;
type Owned = Pick<WageTypeResult, 'id' | 'status' | 'created' | 'updated' | 'tenantId' | 'employeeId' | 'divisionId'>;
type Placed = Owned & Pick<WageTypeResult, 'payrollResultId' | 'payrunJobId' | 'parentJobId' | 'forecast'>;

export interface ResultHead extends PayrollResult {
  readonly tenantId: number;
  readonly forecast: string | null;
}

function annotationsOf(source: Annotations | undefined): { tags: string[]; attributes: JsonObject | null } {
  return { tags: [...(source?.tags ?? [])], attributes: fromJsonText(source?.attributes ?? null) };
}

function customValueOf(custom: CustomResult): Valued & { source: string } {
  const { start, end } = fromTickPeriod(custom);
  const { source, valueType, culture } = custom;
  return {
    source,
    valueType,
    culture,
    start,
    end,
    value: Decimal.parse(custom.value).normalized(),
    ...annotationsOf(custom),
  };
}

/**
 * Spells out packed results as the API's objects. Their ids follow the set's: first one for each position of the
 * layout, then those of the custom and payrun results. A set that is not stored has the id 0 throughout.
 */
class Unpacker {
  private readonly details: ReadonlyMap<number, AmountDetails>;
  private lastOffset: number;

  constructor(
    private readonly head: ResultHead,
    private readonly content: ResultContent,
  ) {
    this.details = new Map(content.details?.amounts.map((details) => [details.position, details]));
    this.lastOffset = content.amounts.length;
  }

  wageTypes(): WageTypeResult[] {
    return this.content.layout.wageTypes.flatMap((column, position) => {
      const result = this.amountAt(position, column);
      if (!result) return [];
      const names = {
        wageTypeNumber: Decimal.parse(column.wageTypeNumber),
        wageTypeName: column.name,
        wageTypeNameLocalizations: column.nameLocalizations,
      };
      const customResults = this.customResultsAt(position).map((custom) => ({
        ...custom,
        ...names,
        wageTypeResultId: result.id,
      }));
      return { wageTypeId: column.id, ...names, ...result, customResults };
    });
  }

  collectors(): CollectorResult[] {
    const { wageTypes, collectors } = this.content.layout;
    return collectors.flatMap((column, index) => {
      const position = wageTypes.length + index;
      const result = this.amountAt(position, column);
      if (!result) return [];
      const names = { collectorName: column.name, collectorNameLocalizations: column.nameLocalizations };
      const customResults = this.customResultsAt(position).map((custom) => ({
        ...custom,
        ...names,
        collectorResultId: result.id,
      }));
      return {
        collectorId: column.id,
        ...names,
        collectMode: column.collectMode,
        negated: column.negated,
        ...result,
        customResults,
      };
    });
  }

  payrunResults(): PayrunResult[] {
    return (this.content.details?.payrunResults ?? []).map((result) => {
      const { source, name, slot, value, valueType, culture } = result;
      const { start, end } = fromTickPeriod(result);
      const numericValue = result.numericValue === null ? null : Decimal.parse(result.numericValue);
      const own = { source, name, nameLocalizations: null, slot, value, numericValue, valueType, culture, start, end };
      return { ...own, ...annotationsOf(result), ...this.placed(++this.lastOffset) };
    });
  }

  private amountAt(position: number, column: ResultColumn): (Valued & Placed) | null {
    const amount = this.content.amounts[position];
    if (amount === null || amount === undefined) return null;
    return {
      value: Decimal.parse(amount).normalized(),
      valueType: column.valueType,
      culture: column.culture ?? this.content.culture,
      start: this.head.periodStart,
      end: this.head.periodEnd,
      ...annotationsOf(this.details.get(position)),
      ...this.placed(position + 1),
    };
  }

  private customResultsAt(position: number): (Valued & Owned & { source: string })[] {
    return (this.details.get(position)?.customResults ?? []).map((custom) => ({
      ...customValueOf(custom),
      ...this.owned(++this.lastOffset),
    }));
  }

  private owned(offset: number): Owned {
    const { id, status, created, updated, tenantId, employeeId, divisionId } = this.head;
    return { id: id === 0 ? 0 : id + offset, status, created, updated, tenantId, employeeId, divisionId };
  }

  private placed(offset: number): Placed {
    const { id, payrunJobId, parentJobId, forecast } = this.head;
    return { ...this.owned(offset), payrollResultId: id, payrunJobId, parentJobId, forecast };
  }
}

export function unpackResultSet(head: ResultHead, content: ResultContent | null): PayrollResultSet {
  const { tenantId, forecast, ...result } = head;
  const unpacker = content && new Unpacker(head, content);
  return {
    ...result,
    wageTypeResults: unpacker?.wageTypes() ?? [],
    collectorResults: unpacker?.collectors() ?? [],
    payrunResults: unpacker?.payrunResults() ?? [],
  };
}
