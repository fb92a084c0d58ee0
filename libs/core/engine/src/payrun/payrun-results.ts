import {
  contentKinds,
  Decimal,
  Instant,
  numericValueOf,
  type Period,
  type ValueContent,
  ValueError,
  type ValueType,
} from '@wagewright/values';
import { splitIntoStretches } from '../case-values/stretches';
import { type PayrunResult, toTickPeriod } from '../model';
import { storedAmount } from '../results/amounts';
import type { RuleContext } from '../running/rule-context';
import type { NewPayrunResult } from '../scopes';

function valueTypeOf(value: NonNullable<ValueContent>): ValueType {
  if (value instanceof Decimal) return 'Decimal';
  if (value instanceof Instant) return 'DateTime';
  if (typeof value === 'number') return 'Integer';
  return typeof value === 'boolean' ? 'Boolean' : 'String';
}

function numericText(content: ValueContent, name: string): string | null {
  const number = numericValueOf(content);
  return number && storedAmount(number, () => `payrun result ${name}`).toString();
}

export function checkedResultPeriod(period: Period): Period {
  if (!period.start.isBefore(period.end)) throw new ValueError('A result must start before it ends');
  return period;
}

/** The named values that rules store beside an employee's amounts. */
export class PayrunResults {
  private entries = new Map<string, { readonly content: ValueContent; readonly result: PayrunResult }>();

  get all(): PayrunResult[] {
    return Array.from(this.entries.values(), ({ result }) => result);
  }

  get(name: string, slot: string | null): ValueContent {
    return this.entries.get(JSON.stringify([name, slot]))?.content ?? null;
  }

  set({ name, slot = null, value, ...options }: NewPayrunResult, context: RuleContext): void {
    const { journal } = context;
    journal.limit('payrunResults', this.entries.size + 1);
    const result = {
      source: context.functionName,
      name: journal.admitName(name, 'payrun result'),
      slot: slot ? journal.admitName(slot, 'slot') : null,
      value: journal.admitText(value.toString()),
      numericValue: numericText(value, name),
      valueType: options.valueType ?? valueTypeOf(value),
      culture: options.culture || context.derivedCulture,
      ...toTickPeriod(checkedResultPeriod(options.period ?? context.period)),
      tags: journal.admitTags(options.tags),
      attributes: journal.admitAttributes(options.attributes),
    };
    this.entries.set(JSON.stringify([name, result.slot]), { content: value, result });
  }

  /** Returns a function that undoes all later writes. */
  checkpoint(): () => void {
    const kept = [...this.entries];
    return () => {
      this.entries = new Map(kept);
    };
  }
}

/** The values of the fields that the payroll's case value cluster set selects, not prorated. */
export function caseValueResults({ payroll, caseValues, period, culture }: RuleContext): PayrunResult[] {
  return payroll.reportedFields.flatMap((field) => {
    const declared = payroll.cases.find(field.caseName)?.slots.map(({ name }) => name) ?? [];
    const isNumeric = ['decimal', 'integer'].includes(contentKinds[field.valueType]);
    return [null, ...declared].flatMap((slot) =>
      splitIntoStretches(caseValues.timelineOf(field, slot)?.known ?? [], period).map((stretch) => ({
        source: field.caseType,
        name: field.name,
        slot,
        value: stretch.entry.row.value,
        numericValue: isNumeric ? numericText(stretch.entry.contentAs(field.valueType), field.name) : null,
        valueType: field.valueType,
        culture: field.culture || culture,
        ...toTickPeriod(stretch.period),
        tags: field.tags.length > 0 ? field.tags : undefined,
        attributes: stretch.entry.row.attributes ?? undefined,
      })),
    );
  });
}
