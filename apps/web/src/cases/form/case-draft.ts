import type { CaseChangeSetup, CaseFieldSet, CaseSet, CaseValue, Draft } from '@wagewright/contracts';
import { Instant, type ValueContent, writeValueText } from '@wagewright/values';
import type { Culture } from '../../format/culture';
import { InputSettings, isSameContent, parseContent } from '../../inputs/input-settings';

export interface Entry {
  readonly value: string | null;
  readonly start: Instant | null;
  readonly end: Instant | null;
}

export interface AttachedDocument {
  readonly name: string;
  readonly contentType: string;
  /** In base64. */
  readonly content: string;
}

export interface Edit extends Entry {
  readonly name: string;
  readonly caseSlot: string | null;
  /** Neither the user nor a default has chosen its start. */
  readonly needsStart: boolean;
  readonly operation: Operation;
  /** The stored entry that was filled in, for as long as the user has changed nothing but its end. */
  readonly filledIn: Entry | null;
}

/** Null enters a new value, which takes the place of all others while it lasts. */
export type Operation = 'End' | 'Correct' | null;

/** By `editKey` a field. */
export type Edits = ReadonlyMap<string, Edit>;
export type Attachments = ReadonlyMap<string, readonly AttachedDocument[]>;
export type Faults = Partial<Record<keyof Entry | 'documents', string>>;

type CaseInput = Draft<CaseChangeSetup['case']>;

export function editKey({ name, caseSlot }: Pick<Edit, 'name' | 'caseSlot'>): string {
  return caseSlot ? `${name}:${caseSlot}` : name;
}

export function keyOfValue({ caseFieldName, caseSlot }: Pick<CaseValue, 'caseFieldName' | 'caseSlot'>): string {
  return editKey({ name: caseFieldName, caseSlot });
}

function withRelatedCases(form: CaseSet): CaseSet[] {
  return [form, ...form.relatedCases.flatMap(withRelatedCases)];
}

/** Text and dates go bare, as files have them, unless the text itself starts with a quote. */
export function formatContent(content: ValueContent): string | null {
  if (content instanceof Instant) return content.toString();
  return typeof content === 'string' && !content.startsWith('"') ? content : writeValueText(content);
}

/** What the server builds the form from: only what was edited, so that defaults and rules fill the rest. */
export function toBuildInput(caseName: string, caseSlot: string | null, edits: Edits): CaseInput {
  const relatedCases = Array.from(edits.values(), ({ name, needsStart, operation, filledIn, ...edit }) => ({
    caseName,
    caseSlot: edit.caseSlot,
    values: [{ caseFieldName: name, ...edit }],
  }));
  return { caseName, caseSlot, relatedCases };
}

/**
 * The server fills a moment's field with its last value, and the last bonus is no proposal for the next. These go to the
 * server as entered empty, so that its rules see what the user sees, and can still fill them.
 */
export function emptiedMoments(form: CaseSet, stored: readonly CaseValue[]): Edits {
  const fields = withRelatedCases(form).flatMap((part) => part.fields);
  const filled = fields.filter(
    (field) =>
      field.timeType === 'Moment' &&
      field.defaultValue === null &&
      stored.some((value) => keyOfValue(value) === editKey(field)),
  );
  return new Map(
    filled.map(({ name, caseSlot, start, end }) => [
      editKey({ name, caseSlot }),
      { name, caseSlot, start, end, value: null, needsStart: false, operation: null, filledIn: null },
    ]),
  );
}

function isSameMoment(left: Instant | null, right: Instant | null): boolean {
  return left?.ticks === right?.ticks;
}

function hasPeriod({ timeType }: CaseFieldSet): boolean {
  return timeType === 'Period' || timeType === 'CalendarPeriod';
}

/** A built form together with the user's edits: what it shows, what is wrong with it, and what saving it sends. */
export class CaseDraft {
  readonly fields: readonly CaseFieldSet[];

  constructor(
    readonly form: CaseSet,
    private readonly edits: Edits,
    /** False while the form is still that of earlier edits. */
    private readonly isBuilt: boolean,
    /** The owner's stored values, the newest first. */
    private readonly stored: readonly CaseValue[],
    private readonly attachments: Attachments,
    private readonly culture: Culture,
  ) {
    const all = withRelatedCases(form).flatMap(({ fields }) => fields);
    // Related cases may share a field, which a change must hold only once.
    this.fields = all.filter((field) => all.find((other) => editKey(other) === editKey(field)) === field);
  }

  inputSettings({ attributes }: Pick<CaseFieldSet, 'attributes'>): InputSettings {
    return new InputSettings(attributes, this.culture);
  }

  isEdited(field: CaseFieldSet): boolean {
    return this.edits.has(editKey(field));
  }

  isHidden(field: CaseFieldSet): boolean {
    return this.inputSettings(field).isOn('hidden');
  }

  attachedDocuments(field: CaseFieldSet): readonly AttachedDocument[] {
    return this.attachments.get(editKey(field)) ?? [];
  }

  /** The server's version wins once it has seen the edit, since a rule may change what was entered. */
  fieldEntry(field: CaseFieldSet): Entry {
    const edit = this.edits.get(editKey(field));
    if (edit && !this.isBuilt) return edit;
    const { value, start, end } = field;
    if (edit) return { value, start, end };

    return { value: value ?? this.proposalFor(field), start, end };
  }

  /** Whether the user can set this date of the field. */
  takesDate(field: CaseFieldSet, part: 'start' | 'end'): boolean {
    const settings = this.inputSettings(field);
    const layouts = part === 'start' ? ['Value', 'ValueCompact'] : ['Value', 'ValueCompact', 'StartValue'];
    if (
      settings.isOn('hiddenDates') ||
      settings.isOn(`${part}Hidden`) ||
      layouts.some((layout) => settings.is('fieldLayout', layout))
    )
      return false;
    return part === 'start' ? field.timeType !== 'Timeless' : hasPeriod(field);
  }

  /** Whether the field has a stored value that could be ended or corrected. */
  takesOperation(field: CaseFieldSet): boolean {
    return this.takesDate(field, 'end') && this.storedValues(field).some(({ value }) => value !== null);
  }

  operationOf(field: CaseFieldSet): Operation {
    return this.edits.get(editKey(field))?.operation ?? null;
  }

  withOperation(field: CaseFieldSet, operation: Operation): Edits {
    const edits = new Map(this.withEdit(field, {}));
    const edit = edits.get(editKey(field));
    return edit ? edits.set(editKey(field), { ...edit, operation, filledIn: null }) : edits;
  }

  withEdit(field: CaseFieldSet, change: Partial<Entry>): Edits {
    const entry = { ...this.fieldEntry(field), ...change };
    const hadNoOwnStart =
      this.edits.get(editKey(field))?.needsStart ??
      (entry.start === null || (hasPeriod(field) && this.carriedOver(field) !== undefined));
    const setsStart = this.takesDate(field, 'start') && !this.inputSettings(field).isReadOnly('start');
    // A new amount with the old one's start would be back-dated to then without a word.
    if (hadNoOwnStart && 'value' in change && setsStart) {
      const chosen = [...this.edits.values()].find((edit) => !edit.needsStart && edit.start !== null);
      entry.start = chosen?.start ?? null;
    }
    const needsStart = hadNoOwnStart && !('start' in change);
    if (field.valueType === 'Boolean' && !('value' in change)) entry.value ??= 'false';
    return new Map(this.edits).set(editKey(field), {
      ...entry,
      needsStart,
      ...this.operationAfter(field, change),
      name: field.name,
      caseSlot: field.caseSlot,
    });
  }

  /** What the form itself can tell. The rules have their say on the server. */
  validateField(field: CaseFieldSet): Faults {
    if (this.isHidden(field)) return {};
    const settings = this.inputSettings(field);
    const { value, start, end } = this.fieldEntry(field);
    if (this.operationOf(field) === 'End') return end === null ? { end: 'Enter the last day' } : {};
    const content = parseContent(value, field.valueType);
    const isMissing = field.valueMandatory && field.valueType !== 'None' && content === null;
    const isSent = this.isSent(field);
    const faults: Faults = {};
    const valueFault = isMissing
      ? (settings.requiredText('value') ?? 'Enter a value')
      : isSent && settings.validate(content, field.valueType);
    if (valueFault) faults.value = valueFault;
    if (settings.is('attachment', 'Mandatory') && isSent && this.attachedDocuments(field).length === 0)
      faults.documents = 'Attach a document';
    if (this.attachedDocuments(field).length > 0 && !isSent)
      faults.documents = 'A document is only saved with a new value';
    if (!isSent) return faults;

    const isKept = !this.isEdited(field) && this.carriedOver(field);
    if (start === null && this.takesDate(field, 'start') && !(isKept && hasPeriod(field)))
      faults.start = settings.requiredText('start') ?? 'Enter a date';
    if (end === null && field.endMandatory) faults.end = settings.requiredText('end') ?? 'Enter a date';
    if (start && end?.isBefore(start)) faults.end = 'This is before the start';
    return faults;
  }

  get hasFaults(): boolean {
    return this.fields.some((field) => Object.keys(this.validateField(field)).length > 0);
  }

  /** False if a build function has said that the form is not ready. */
  get isReady(): boolean {
    return withRelatedCases(this.form).every((part) => this.inputSettings(part).isValid);
  }

  caseInput(withDocuments: boolean, part: CaseSet = this.form): CaseInput {
    const values = part.fields
      .filter((field) => this.fields.includes(field) && this.isSent(field))
      .map((field) => {
        const { value, start, end } = this.fieldEntry(field);
        const { name: caseFieldName, caseSlot, tags, valueAttributes: attributes } = field;
        return {
          caseFieldName,
          caseSlot,
          // The value that is filled in is today's, and another may count on the last day.
          value: this.operationOf(field) === 'End' ? null : value,
          start,
          end,
          operation: this.operationOf(field),
          tags,
          attributes,
          documents: withDocuments ? this.attachedDocuments(field) : [],
        };
      });
    const relatedCases = part.relatedCases.map((related) => this.caseInput(withDocuments, related));
    return { caseName: part.name, caseSlot: part.caseSlot, values, relatedCases };
  }

  /** Whoever gives only an end to the value that is filled in wants it to stop. */
  private operationAfter(field: CaseFieldSet, change: Partial<Entry>): Pick<Edit, 'operation' | 'filledIn'> {
    const edit = this.edits.get(editKey(field));
    const isStored = this.takesOperation(field) && this.carriedOver(field) !== undefined;
    const filledIn = edit ? edit.filledIn : isStored ? this.fieldEntry(field) : null;
    const { end } = change;
    if (filledIn && end !== undefined)
      return { filledIn, operation: end && (!filledIn.end || end.isBefore(filledIn.end)) ? 'End' : null };
    const operation = this.operationOf(field);
    return { filledIn: null, operation: operation === 'End' && 'value' in change ? null : operation };
  }

  private isSent(field: CaseFieldSet): boolean {
    const { value, start, end } = this.fieldEntry(field);
    const edit = this.edits.get(editKey(field));
    if (field.valueMandatory) return true;
    // What was typed before a rule hid the field can no longer be seen or taken back.
    if (edit && this.isHidden(field) && edit.value === value) return false;
    if (edit) return value !== null || start !== null || end !== null || field.timeType === 'Timeless';
    if (value === null) return field.valueType === 'None' && start !== null;

    const kept = this.carriedOver(field);
    if (!kept) return true;
    if (field.timeType === 'Moment') return start !== null;
    // Stored again, an old value would be the newest, and take the place of all that were entered after it.
    // The newest itself is passed over by the server, and its rules may want to see it.
    const isPassedOver = field.valueCreationMode !== 'Always' && kept === this.storedValues(field)[0];
    return isPassedOver && kept.operation === null && kept.value === value && isSameMoment(kept.start, start);
  }

  private proposalFor(field: CaseFieldSet): string | null {
    const selection = this.inputSettings(field).text('listSelection');
    if (selection !== null && parseContent(selection, field.valueType) !== null) return selection;
    // A switch that is off looks answered.
    return field.valueType === 'Boolean' && field.valueMandatory ? 'false' : null;
  }

  private storedValues(field: CaseFieldSet): CaseValue[] {
    return this.stored.filter((value) => keyOfValue(value) === editKey(field));
  }

  /** The stored value that the server has put into the field, if that is what it holds. */
  private carriedOver(field: CaseFieldSet): CaseValue | undefined {
    const { valueType, start, end } = field;
    // An ending or a correction cuts values, so the form may hold only a part of one.
    const isCut = this.storedValues(field).some(({ operation }) => operation !== null);
    const hasItsDates = (stored: CaseValue): boolean =>
      !hasPeriod(field) ||
      (isSameMoment(stored.start, start) && isSameMoment(stored.end, end)) ||
      (isCut && start !== null && !stored.start?.isAfter(start));
    const content = parseContent(field.value, valueType);
    return this.storedValues(field).find(
      (stored) => hasItsDates(stored) && isSameContent(parseContent(stored.value, valueType), content),
    );
  }
}
