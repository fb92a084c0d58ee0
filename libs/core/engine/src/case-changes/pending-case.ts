import {
  type CaseType,
  contentKinds,
  Decimal,
  Instant,
  type JsonObject,
  quote,
  readValueText,
  type ValueContent,
  ValueError,
  type ValueType,
  writeValueText,
} from '@wagewright/values';
import type { DerivedCase, DerivedField } from '../derivation/cases';
import { type CaseValueInput, fromTicks } from '../model';
import type { RuleContext } from '../running/rule-context';
import { JsonStore, splitMembers, TextStore } from '../running/stores';
import type { PendingCase, PendingField } from '../scopes';

export function attributeStore({ journal }: RuleContext, defined: JsonObject | null): JsonStore {
  return new JsonStore(new TextStore(journal, splitMembers(defined)));
}

function contentFor({ name, valueType }: DerivedField, content: ValueContent): ValueContent {
  const kind = contentKinds[valueType];
  if (content === null) return null;
  if (kind === 'decimal' && typeof content === 'number') return Decimal.fromInteger(content);
  if (kind === 'integer' && content instanceof Decimal)
    return readValueText(content.normalized().toString(), valueType);
  const fits = {
    text: typeof content === 'string',
    boolean: typeof content === 'boolean',
    integer: typeof content === 'number',
    decimal: content instanceof Decimal,
    date: content instanceof Instant,
    none: false,
  };
  if (!fits[kind]) throw new ValueError(`The value does not suit case field ${name}, which is of type ${valueType}`);
  return content;
}

/** A field of a change, with what was entered for it. The text stays as entered unless a rule sets the field. */
export class EnteredField implements PendingField {
  readonly name: string;
  readonly valueType: ValueType;
  readonly valueMandatory: boolean;
  readonly endMandatory: boolean;
  readonly attributes: JsonStore;
  readonly valueAttributes: JsonStore;
  start: Instant | null;
  end: Instant | null;
  text: string | null;
  tags: readonly string[];
  isAvailable = true;

  constructor(
    context: RuleContext,
    readonly definition: DerivedField,
    readonly slot: string | null,
    readonly input: CaseValueInput | null,
  ) {
    this.name = definition.name;
    this.valueType = definition.valueType;
    this.valueMandatory = definition.valueMandatory;
    this.endMandatory = definition.endMandatory;
    this.attributes = attributeStore(context, definition.attributes);
    this.valueAttributes = attributeStore(context, definition.valueAttributes);
    this.start = input?.start ? fromTicks(input.start) : null;
    this.end = input?.end ? fromTicks(input.end) : null;
    this.text = input?.value ?? null;
    this.tags = input?.tags ?? [];
  }

  get value(): ValueContent {
    return readValueText(this.text, this.valueType);
  }

  set value(content: ValueContent) {
    this.text = writeValueText(contentFor(this.definition, content));
  }

  get isEmpty(): boolean {
    return this.start === null && this.end === null && this.value === null;
  }
}

/** A case of a change that is not stored yet. */
export class EnteredCase implements PendingCase {
  readonly name: string;
  readonly caseType: CaseType;
  readonly attributes: JsonStore;
  readonly fields: EnteredField[];
  readonly relatedCases: EnteredCase[] = [];

  /** `entered` may hold fields of other cases too. */
  constructor(
    private readonly context: RuleContext,
    readonly definition: DerivedCase,
    readonly slot: string | null,
    readonly cancellationDate: Instant | null,
    entered: readonly EnteredField[],
  ) {
    this.name = definition.name;
    this.caseType = definition.caseType;
    this.attributes = attributeStore(context, definition.attributes);
    const missing = context.payroll
      .fieldsOf(definition)
      .filter((field) => !entered.some((own) => own.name === field.name));
    this.fields = [...entered, ...missing.map((field) => new EnteredField(context, field, slot, null))];
  }

  field(name: string): EnteredField | null {
    const definition = this.definitionOf(name);
    return this.fields.find((field) => field.definition === definition) ?? null;
  }

  includeField(name: string): EnteredField {
    const field = this.field(name) ?? new EnteredField(this.context, this.definitionOf(name), this.slot, null);
    if (!this.fields.includes(field)) this.fields.push(field);
    return field;
  }

  /** Itself and all that are related to it, at any depth. */
  family(): EnteredCase[] {
    return [this, ...this.relatedCases.flatMap((related) => related.family())];
  }

  private definitionOf(name: string): DerivedField {
    const { fields } = this.context.payroll;
    const definition = this.context.find(fields, name) ?? fields.findInAnyLayer(name);
    if (!definition) throw new ValueError(`There is no case field ${quote(name)} in this payroll`);
    return definition;
  }
}
