import { type Instant, Period, quote, type ValueType, valueTypes } from '@wagewright/values';
import { ArgumentException, ArgumentNullException, Dictionary, type TypeArgument } from '../../dotnet';
import { ActionValue } from '../../values/action-value';
import { toContent, toJsonObject } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';
import type { InPayrun } from '../payrun-scope';
import type { Periods } from './periods';

type PayrunResultOptions = [
  valueType: ValueType | null,
  slot?: string | null,
  tags?: Iterable<string> | null,
  attributes?: Dictionary<string, unknown> | null,
  culture?: string | null,
];

type Needs = Pick<Periods, 'periodEnd' | 'periodStart'>;

/** The named values that rules store with an employee's results. */
export class PayrunResults extends functionPart<InPayrun, Needs>() {
  setPayrunResult(name: string, value: unknown, ...options: PayrunResultOptions): void {
    this.setDatedPayrunResult(name, value, this.periodStart, this.periodEnd, ...options);
  }

  setDatedPayrunResult(
    name: string,
    held: unknown,
    start: Instant,
    end: Instant,
    ...options: PayrunResultOptions
  ): void {
    const [valueType, slot, tags, attributes = null, culture] = options;
    const value = toContent(held);
    if (value === null) throw new ArgumentNullException('value', 'A payrun result needs a value');
    const annotations = { tags: tags && [...tags], attributes: toJsonObject(attributes) };
    this.scope.payrun.setPayrunResult({
      name,
      value,
      period: new Period(start, end),
      valueType,
      slot,
      culture,
      ...annotations,
    });
  }

  getPayrunResult(name: string): unknown {
    return this.scope.payrun.payrunResult(name);
  }

  getPayrunResultAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getPayrunResult(name), defaultValue);
  }

  setPayrunResultValue(name: string, held: unknown, type: string | null = null): void {
    const value = new ActionValue(held);
    const valueType = valueTypes.find((known) => known.toLowerCase() === (type ?? 'Money').toLowerCase());
    if (!valueType) throw new ArgumentException(`${quote(type ?? '')} is not a value type`);
    if (value.hasValue) this.setPayrunResult(name, valueType === 'String' ? value : (value.number ?? value), valueType);
  }

  getPayrunResultValue(name: string): ActionValue {
    return new ActionValue(this.getPayrunResult(name));
  }

  reportMissingFact(message: string): void {
    this.scope.payrun.reportMissingFact(message);
  }
}
