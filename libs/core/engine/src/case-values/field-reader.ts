import { Period, quote, type Instant, type ValueContent, ValueError } from '@wagewright/values';
import type { DerivedField } from '../derivation/cases';
import { compareNames, type Directory } from '../derivation/directory';
import { fieldNode, rawValuesNode } from '../explain/nodes';
import { fromJsonText, fromTicks } from '../model';
import type { ReaderContext } from '../running/reader-context';
import type { CaseValueReader, FieldReading, RawCaseValue } from '../scopes';
import type { Entry } from './entry';
import type { Proration } from './proration';
import { slicesOf, type SourcedReading } from './slices';
import { cutAtBoundaries, entryAt } from './stretches';
import type { Timeline, Timelines } from './timeline';
import { isRate, totalOf } from './total';

export interface CaseValueSources {
  readonly fields: Directory<DerivedField>;
  readonly tenant: Timelines;
  readonly employee: Timelines | null;
}

/** Learns which values the pay depends on. */
export interface ReadObserver {
  periodRead(timeline: Timeline, period: Period): void;
  /** The value in force at a moment or, with null, the values as they were entered. */
  rawRead(timeline: Timeline, moment: Instant | null): void;
}

interface Address {
  readonly field: DerivedField;
  readonly slot: string | null;
}

interface RememberedReading {
  readonly proration: Proration;
  readonly reading: SourcedReading;
}

function touches(entry: Entry, { timeType }: DerivedField, period: Period): boolean {
  if (timeType === 'Timeless') return !entry.start?.isAfter(period.end);
  return timeType === 'Moment' ? entry.startsIn(period) : entry.overlaps(period);
}

function rawValueOf(entry: Entry, { valueType }: DerivedField): RawCaseValue {
  const { fieldName, slot, cancellationDate, tags, attributes } = entry.row;
  return {
    fieldName,
    slot,
    value: entry.contentAs(valueType),
    start: entry.start,
    end: entry.end,
    created: entry.created,
    cancellationDate: cancellationDate === null ? null : fromTicks(cancellationDate),
    tags,
    attributes: fromJsonText(attributes),
  };
}

export class FieldReader implements CaseValueReader {
  /** While it is set, it collects the full names of the fields that had slices. */
  namesRead: Set<string> | null = null;
  observer: ReadObserver | null = null;
  /** Readings over the context's own period, which most rules ask for again and again. */
  private readonly remembered = new Map<Timeline, RememberedReading>();

  constructor(
    private readonly context: ReaderContext,
    private readonly sources: CaseValueSources,
  ) {}

  field(name: string): DerivedField | null {
    return this.tryAddress(name)?.field ?? null;
  }

  read(name: string, period = this.context.period): SourcedReading {
    const reading = this.readWhole(this.addressOf(name), period);
    this.context.trace?.add(fieldNode(reading, period));
    return reading;
  }

  readAligned(names: readonly string[], period = this.context.period): SourcedReading[] {
    let readings = names.map((name) => this.readWhole(this.addressOf(name), period));
    if (readings.some(({ slices }) => slices.some((slice) => !slice.period.equals(period)))) {
      const stretches = readings.flatMap(({ slices }) => slices.map((slice) => slice.period));
      const parts = cutAtBoundaries(period, stretches);
      readings = readings.map(({ field, slot }) => {
        const entries = this.timelineOf(field, slot)?.effective ?? [];
        return { field, slot, slices: slicesOf(field, entries, period, this.context.proration, parts) };
      });
    }
    for (const reading of readings) this.context.trace?.add(fieldNode(reading, period));
    return readings;
  }

  total(reading: FieldReading): ValueContent {
    const { field, slices } = reading as SourcedReading;
    if (
      slices.length > 1 &&
      isRate(field) &&
      slices.some(({ entries }) => entries[0]?.row !== slices[0]?.entries[0]?.row)
    ) {
      this.context.warn(
        'rate-totalled',
        `case field ${field.name} has several values in the period and is used as one number, so those that differ from the first are added to it. Read it together with the amount it applies to, or set its periodAggregation to Last.`,
      );
    }
    return totalOf(reading);
  }

  rawAt(name: string, moment: Instant): RawCaseValue | null {
    const { field, slot } = this.addressOf(name);
    const timeline = this.timelineOf(field, slot);
    if (timeline) this.observer?.rawRead(timeline, moment);
    if (timeline && entryAt(timeline.enteredLater, field.timeType, moment)) this.warnOfLaterEntry(field);
    const entry = entryAt(timeline?.known ?? [], field.timeType, moment);
    this.context.trace?.add(rawValuesNode(field, `at ${moment.toString()}`, entry ? [entry] : []));
    return entry ? rawValueOf(entry, field) : null;
  }

  rawCreatedIn(name: string, range: Period): RawCaseValue[] {
    const address = this.tryAddress(name);
    if (!address) {
      this.context.warn('unknown-field', `there is no case field ${quote(name)}, so it has no values. Check the name.`);
      return [];
    }
    const { field, slot } = address;
    const timeline = this.timelineOf(field, slot);
    if (timeline) this.observer?.rawRead(timeline, null);
    const isInRange = ({ created }: Entry): boolean => range.contains(created);
    if (timeline?.enteredLater.some(isInRange)) this.warnOfLaterEntry(field);
    const entries = timeline?.entered.filter(isInRange).reverse() ?? [];
    this.context.trace?.add(rawValuesNode(field, `entered ${range.toString()}`, entries));
    return entries.map((entry) => rawValueOf(entry, field));
  }

  slots(name: string): string[] {
    const { field } = this.addressOf(name);
    return [...this.ownerOf(field).all()]
      .flatMap(({ fieldName, slot, known }) => (fieldName === field.name && slot && known.length > 0 ? [slot] : []))
      .sort(compareNames);
  }

  timelineOf(field: DerivedField, slot: string | null): Timeline | undefined {
    return this.ownerOf(field).of(field.name, slot);
  }

  private readWhole({ field, slot }: Address, period: Period): SourcedReading {
    if (field.conflict) this.context.journal.warn('conflicting-field', field.conflict);
    const timeline = this.timelineOf(field, slot);
    if (!timeline) return { field, slot, slices: [] };
    this.observer?.periodRead(timeline, period);
    this.warnOfValuesLeftOut(timeline, field, period);

    const { proration } = this.context;
    const isOwnPeriod = period === this.context.period;
    const remembered = isOwnPeriod ? this.remembered.get(timeline) : undefined;
    let reading = remembered?.proration === proration ? remembered.reading : null;
    if (!reading) {
      reading = { field, slot, slices: slicesOf(field, timeline.effective, period, proration) };
      if (isOwnPeriod) this.remembered.set(timeline, { proration, reading });
    }
    if (reading.slices.length > 0) this.namesRead?.add(slot ? `${field.name}:${slot}` : field.name);
    return reading;
  }

  private warnOfValuesLeftOut({ enteredLater, notStarted }: Timeline, field: DerivedField, period: Period): void {
    if (enteredLater.length === 0 && notStarted.length === 0) return;
    if (enteredLater.some((entry) => touches(entry, field, period))) this.warnOfLaterEntry(field);
    if (notStarted.some((entry) => touches(entry, field, period))) {
      const limit = 'offCycle' in this.context.task.surroundings ? 'pay day' : 'evaluation date';
      this.context.journal.warn(
        'value-starts-later',
        `A value of case field ${field.name} was left out because it starts after the ${limit}. Use a later ${limit} to include it.`,
      );
    }
  }

  private warnOfLaterEntry(field: DerivedField): void {
    this.context.journal.warn(
      'value-entered-later',
      `A value of case field ${field.name} was left out because it was entered at or after the evaluation date. Use a later evaluation date to include it.`,
    );
  }

  private ownerOf(field: DerivedField): Timelines {
    const owner = field.caseType === 'Employee' ? this.sources.employee : this.sources.tenant;
    if (!owner) throw new ValueError(`Case field ${field.name} belongs to an employee, and this function has none`);
    return owner;
  }

  private addressOf(name: string): Address {
    const address = this.tryAddress(name);
    if (!address) throw new ValueError(`There is no case field ${quote(name)} that this payroll's rules can read`);
    return address;
  }

  private tryAddress(name: string): Address | null {
    const whole = this.context.find(this.sources.fields, name);
    if (whole) return { field: whole, slot: null };
    const colon = name.indexOf(':');
    const field = colon < 0 ? undefined : this.context.find(this.sources.fields, name.slice(0, colon));
    return field ? { field, slot: name.slice(colon + 1) || null } : null;
  }
}
