import type { ExpectedResults, Path, PayrollResultSet, PayrunResult, Problem } from '@wagewright/contracts';
import {
  Decimal,
  type Instant,
  type Json,
  type JsonObject,
  numericValueOf,
  readValueText,
  writeValueText,
} from '@wagewright/values';

/** The decimal places to which the difference is rounded before it must be 0. */
export type Precision = number | 'exact';

const CENT_PLACES = 2;

interface Annotated {
  readonly tags: readonly string[];
  readonly culture: string | null;
  readonly attributes: JsonObject | null;
}

interface Figure extends Annotated {
  readonly value: Decimal | null;
  readonly customResults?: readonly (Figure & { readonly source: string; readonly start: Instant | null })[];
}

type Actual = Pick<PayrollResultSet, 'wageTypeResults' | 'collectorResults' | 'payrunResults'>;

function hasTags(actual: Annotated, { tags }: Annotated): boolean {
  return tags.length === 0 || JSON.stringify(tags) === JSON.stringify(actual.tags);
}

/** YAML gives every attribute as text, so values are compared by how they are written. */
export function attributeText(value: Json | undefined): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value ?? null);
  return Decimal.tryParse(text)?.normalized().toString() ?? text;
}

function payrunResultText({ value, valueType }: PayrunResult): string | null {
  const content = readValueText(value, valueType);
  return numericValueOf(content)?.normalized().toString() ?? writeValueText(content);
}

/** Compares one employee's results with what a test expects of them. Results that it does not mention are ignored. */
export class Comparison {
  readonly failures: Problem[] = [];
  /** Passes that are off by a cent or more. */
  readonly inexact: Problem[] = [];
  readonly passes: string[] = [];
  comparedCount = 0;
  private subject = '';

  constructor(private readonly precision: Precision) {}

  compare(path: Path, expected: ExpectedResults, actual: Actual | undefined): void {
    const retro = expected.retroPeriodStart ? `, retro period ${expected.retroPeriodStart.toDateString()}` : '';
    this.subject = `Employee ${expected.employeeIdentifier}, job ${expected.payrunJobName}${retro}`;
    for (const [index, wanted] of expected.wageTypeResults.entries()) {
      const found = actual?.wageTypeResults.find(
        (it) => it.wageTypeNumber.equals(wanted.wageTypeNumber) && hasTags(it, wanted),
      );
      const name = found?.wageTypeName ? ` (${found.wageTypeName})` : '';
      this.compareFigure(
        [...path, 'wageTypeResults', index],
        `wage type ${wanted.wageTypeNumber}${name}`,
        wanted,
        found,
      );
    }
    for (const [index, wanted] of expected.collectorResults.entries()) {
      const name = wanted.collectorName;
      const candidates = actual?.collectorResults.filter((it) => hasTags(it, wanted)) ?? [];
      const found =
        candidates.find((it) => it.collectorName === name) ??
        candidates.find((it) => !name.includes('.') && it.collectorName.endsWith(`.${name}`));
      // A collector always has a result, so one that is listed without a value may be 0.
      const isUnused = wanted.value === null && found?.value.isZero();
      this.compareFigure(
        [...path, 'collectorResults', index],
        `collector ${name}`,
        wanted,
        isUnused ? undefined : found,
      );
    }
    for (const [index, wanted] of expected.payrunResults.entries()) {
      const named = actual?.payrunResults.filter((it) => it.name === wanted.name && hasTags(it, wanted)) ?? [];
      // A case value that changes within the period has a result for each part of it.
      const isSamePart = (it: PayrunResult): boolean =>
        it.slot === wanted.slot && Boolean(wanted.start && it.start?.equals(wanted.start));
      const found = named.find((it) => isSamePart(it) && payrunResultText(it) === payrunResultText(wanted)) ?? named[0];
      this.comparePayrunResult([...path, 'payrunResults', index], wanted, found);
    }
    const lists = [expected.wageTypeResults, expected.collectorResults, expected.payrunResults];
    // An empty expectation says only that the job has run.
    if (lists.every(({ length }) => length === 0) && !actual) this.comparedCount += 1;
  }

  private problem(path: Path, label: string, expected: unknown, actual: unknown): Problem {
    const message = `${this.subject}, ${label}: expected ${expected ?? 'no result'}, actual ${actual ?? 'no result'}`;
    return { path, message };
  }

  private agrees(expected: Decimal, actual: Decimal, precision: Precision): boolean {
    const difference = expected.minus(actual);
    return (precision === 'exact' ? difference : difference.round(precision, 'halfEven')).isZero();
  }

  private compareFigure(path: Path, name: string, expected: Figure, actual: Figure | undefined): void {
    this.comparedCount += 1;
    const label = expected.tags.length > 0 ? `${name} with the tags ${expected.tags.join(', ')}` : name;
    const problem = this.problem(path, label, expected.value, actual?.value?.normalized(CENT_PLACES));
    if (!expected.value || !actual?.value) {
      if (expected.value ?? actual) this.failures.push(problem);
      else this.passes.push(problem.message);
      return;
    }
    if (!this.agrees(expected.value, actual.value, this.precision)) this.failures.push(problem);
    else if (this.agrees(expected.value, actual.value, CENT_PLACES)) this.passes.push(problem.message);
    else this.inexact.push(problem);
    this.compareAnnotations(path, label, expected, actual);
    for (const [index, wanted] of (expected.customResults ?? []).entries()) {
      const found = actual.customResults?.find(
        (it) => it.source === wanted.source && hasTags(it, wanted) && (!wanted.start || it.start?.equals(wanted.start)),
      );
      this.compareFigure([...path, 'customResults', index], `${name}, custom result ${wanted.source}`, wanted, found);
    }
  }

  private comparePayrunResult(path: Path, expected: PayrunResult, actual: PayrunResult | undefined): void {
    this.comparedCount += 1;
    const label = `payrun result ${expected.name}`;
    if (payrunResultText(expected) !== (actual ? payrunResultText(actual) : null)) {
      this.failures.push(this.problem(path, label, expected.value, actual?.value));
    } else if (actual) {
      this.passes.push(this.problem(path, label, expected.value, actual.value).message);
      this.compareAnnotations(path, label, expected, actual);
    }
  }

  private compareAnnotations(path: Path, label: string, expected: Annotated, actual: Annotated): void {
    if (expected.culture && expected.culture !== actual.culture) {
      this.failures.push(this.problem(path, `culture of ${label}`, expected.culture, actual.culture ?? 'none'));
    }
    for (const [name, value] of Object.entries(expected.attributes ?? {})) {
      const [wanted, found] = [attributeText(value), attributeText(actual.attributes?.[name])];
      if (wanted !== found) this.failures.push(this.problem(path, `attribute ${name} of ${label}`, wanted, found));
    }
  }
}
