import type { CaseChange, CaseFieldSet, CaseSet, Path, Problem } from '@wagewright/contracts';
import {
  type JsonObject,
  numericValueOf,
  readValueText,
  ValueError,
  type ValueType,
  writeValueText,
} from '@wagewright/values';
import { attributeText } from '../comparison';
import type { ExpectedCase, ExpectedChange, ExpectedField } from './case-test-file';

/** A test may leave out the namespace. */
function isMeantBy(written: string, name: string): boolean {
  return name === written || name.endsWith(`.${written}`);
}

function findNamed<Item>(items: readonly Item[], written: string, nameOf: (item: Item) => string): Item | undefined {
  return items.find((item) => nameOf(item) === written) ?? items.find((item) => isMeantBy(written, nameOf(item)));
}

/** Gives all spellings of a value one form. Text that is not a value of the type stays as it is. */
export function comparableText(text: string | null, valueType: ValueType): string | null {
  try {
    const content = readValueText(text, valueType);
    return numericValueOf(content)?.normalized().toString() ?? writeValueText(content);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return text;
  }
}

/** Gathers how a built case or a stored change differs from what a test expects. What it does not mention is ignored. */
export class CaseComparison {
  readonly failures: Problem[] = [];

  constructor(private readonly testName: string) {}

  expect(path: Path, label: string, expected: unknown, actual: unknown): void {
    const [wanted, found] = [String(expected ?? 'none'), String(actual ?? 'none')];
    if (wanted !== found) this.fail(path, `${label}: expected ${wanted}, actual ${found}`);
  }

  fail(path: Path, message: string): void {
    this.failures.push({ path, message: `Test ${this.testName}, ${message}` });
  }

  compareCase(path: Path, expected: ExpectedCase, actual: CaseSet): void {
    if (expected.name && !isMeantBy(expected.name, actual.name)) this.expect(path, 'case', expected.name, actual.name);
    for (const [index, { name }] of expected.slots.entries()) {
      if (!actual.slots.some((slot) => slot.name === name))
        this.fail([...path, 'slots', index], `case ${actual.name} has no slot ${name}`);
    }
    for (const [index, field] of expected.fields.entries()) {
      const found = findNamed(actual.fields, field.name, ({ name }) => name);
      if (found) this.compareField([...path, 'fields', index], field, found);
      else this.fail([...path, 'fields', index], `case ${actual.name} has no field ${field.name}`);
    }
    for (const [index, related] of expected.relatedCases.entries()) {
      const inSlot = actual.relatedCases.filter(({ caseSlot }) => (related.caseSlot ?? caseSlot) === caseSlot);
      const found = findNamed(inSlot, related.name ?? '', ({ name }) => name);
      if (found) this.compareCase([...path, 'relatedCases', index], related, found);
      else this.fail([...path, 'relatedCases', index], `case ${actual.name} has no related case ${related.name}`);
    }
  }

  compareChange(path: Path, expected: ExpectedChange, actual: CaseChange): void {
    const all = [...actual.values, ...actual.ignoredValues];
    for (const listName of ['values', 'ignoredValues'] as const) {
      for (const [index, wanted] of expected[listName].entries()) {
        const [place, label] = [[...path, listName, index], `field ${wanted.caseFieldName}`];
        const inSlot = all.filter(({ caseSlot }) => (wanted.caseSlot ?? caseSlot) === caseSlot);
        const found = findNamed(inSlot, wanted.caseFieldName, ({ caseFieldName }) => caseFieldName);
        if (!found) this.fail(place, `${label} is not in the change`);
        else this.expect(place, label, wanted.value, found.value);
        if (found) this.compareAttributes(place, label, wanted.attributes, found.attributes);
      }
    }
  }

  private compareField(path: Path, expected: ExpectedField, actual: CaseFieldSet): void {
    const label = `field ${actual.name}`;
    this.expect(
      path,
      label,
      comparableText(expected.value, actual.valueType),
      comparableText(actual.value, actual.valueType),
    );
    if (expected.start) this.expect(path, `start of ${label}`, expected.start, actual.start);
    if (expected.end) this.expect(path, `end of ${label}`, expected.end, actual.end);
    this.compareAttributes(path, label, expected.attributes, actual.attributes);
    this.compareAttributes(path, label, expected.valueAttributes, actual.valueAttributes);
  }

  private compareAttributes(path: Path, label: string, expected: JsonObject | null, actual: JsonObject | null): void {
    for (const [name, value] of Object.entries(expected ?? {})) {
      this.expect(path, `attribute ${name} of ${label}`, attributeText(value), attributeText(actual?.[name]));
    }
  }
}
