import type { Decimal, Period, ValueContent } from '@wagewright/values';
import type { Entry } from '../case-values/entry';
import type { SourcedReading, SourcedSlice } from '../case-values/slices';
import { isRate, totalOf } from '../case-values/total';
import type { DerivedField } from '../derivation/cases';
import type { DerivedPayroll } from '../derivation/derived-payroll';
import type { BracketPart } from '../lookups/bracket-scale';
import type { LookupValue } from '../lookups/lookup-values';
import { type Rule, toTickPeriod } from '../model';
import { shortened } from '../running/failures';
import type { FoundResult, LookupBracket } from '../scopes';
import type { TraceNode } from './trace';

const MAX_SOURCE_LENGTH = 10_000;

function shown(content: ValueContent): string | null {
  return content?.toString() ?? null;
}

export function leaf(kind: TraceNode['kind'], label: string, value: ValueContent): TraceNode {
  return { kind, label, value: shown(value), children: [] };
}

export function ruleNode(rule: Rule, { layers }: DerivedPayroll): TraceNode {
  const resolved = layers.find(({ regulation }) => regulation.id === rule.regulationId);
  const lines = rule.expression === null ? rule.actions : [...rule.actions, rule.expression];
  return {
    ...leaf('rule', `${rule.function} function of ${rule.place}`, null),
    rule: {
      regulation: resolved?.regulation.name ?? null,
      version: resolved?.regulation.version ?? null,
      level: resolved?.layer.level ?? null,
      language: rule.language,
      source: shortened(lines.join('\n'), MAX_SOURCE_LENGTH),
    },
  };
}

function entryNode(entry: Entry, field: DerivedField): TraceNode {
  const content = entry.contentAs(field.valueType);
  const validity = entry.start ? ` ${field.timeType === 'Moment' ? 'on' : 'from'} ${entry.start.toDateString()}` : '';
  const until = entry.coversUntil ? ` until ${entry.coversUntil.toDateString()}` : '';
  const label = `${shown(content) ?? 'No value'}${validity}${until}, entered ${entry.created.toDateString()}`;
  return { ...leaf('caseValue', label, content), caseValueId: entry.row.id };
}

function sliceNodes({ entries, period, share, value }: SourcedSlice, field: DerivedField): TraceNode[] {
  return entries.map((entry) => {
    const node = { ...entryNode(entry, field), period: toTickPeriod(period) };
    if (!share) return node;
    const { base, days, periodDays } = share;
    const proration = { base: base.toString(), days: days.toString(), periodDays: periodDays.toString() };
    return { ...node, value: shown(value), proration };
  });
}

export function fieldNode(reading: SourcedReading, period: Period): TraceNode {
  const { field, slot, slices } = reading;
  // The sum of changing rates would only mislead, so they are listed instead.
  const rates = isRate(field) ? new Set(slices.map(({ value }) => shown(value))) : null;
  const value = rates && rates.size > 1 ? [...rates].join(', ') : totalOf(reading);
  return {
    ...leaf('caseField', `Case field ${field.name}${slot ? `:${slot}` : ''}`, value),
    period: toTickPeriod(period),
    children: slices.flatMap((slice) => sliceNodes(slice, field)),
  };
}

export function rawValuesNode(field: DerivedField, when: string, entries: readonly Entry[]): TraceNode {
  const children = entries.map((entry) => entryNode(entry, field));
  const value = children.length === 1 ? (children[0]?.value ?? null) : null;
  return { ...leaf('caseField', `Case field ${field.name} ${when}`, value), children };
}

function rowLabel(key: string, rangeStart: Decimal | null): string {
  return rangeStart ? `Row ${key} from ${rangeStart.toString()}` : `Row ${key}`;
}

export function lookupNode(
  name: string,
  asked: string,
  found: LookupValue | undefined,
  text: string | null,
): TraceNode {
  const row = found ? leaf('lookupRow', rowLabel(found.key, found.rangeValue), text) : leaf('note', 'No row', null);
  return { ...leaf('lookup', `Lookup ${name} for ${asked}`, text), children: [row] };
}

export function bracketsNode(name: string, brackets: readonly LookupBracket[]): TraceNode {
  const children = brackets.map(({ key, rangeStart, rangeValue, value }) => {
    const part = rangeValue ? `, holding ${rangeValue.toString()}` : '';
    return leaf('lookupRow', `${rowLabel(key, rangeStart)}${part}`, value);
  });
  return { ...leaf('lookup', `Brackets of lookup ${name}`, null), children };
}

export function appliedRangeNode(
  name: string,
  input: Decimal,
  parts: readonly BracketPart[],
  total: Decimal,
): TraceNode {
  const children = parts.map(({ bracket, amount, factor }) => {
    const label = `${rowLabel(bracket.key, bracket.rangeValue)}: ${amount.toString()} × ${factor.toString()}`;
    return leaf('lookupRow', label, amount.times(factor));
  });
  return { ...leaf('lookup', `Lookup ${name} applied to ${input.toString()}`, total), children };
}

export function storedResultsNode(label: string, results: readonly FoundResult[], total: Decimal): TraceNode {
  const children = results.map(({ name, period, value }) => ({
    ...leaf('storedResult', `${name}, ${period.toString()}`, value),
    period: toTickPeriod(period),
  }));
  return { ...leaf('storedResults', label, total), children };
}
