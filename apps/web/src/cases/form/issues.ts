import type { CaseFieldSet, CaseValidation } from '@wagewright/contracts';
import { type CaseDraft, editKey, type Faults, keyOfValue } from './case-draft';

type Issue = CaseValidation['issues'][number];

const PARTS: Partial<Record<Issue['issueType'], keyof Faults>> = {
  CaseValueStartInvalid: 'start',
  CaseValueEndInvalid: 'end',
  CaseValueEndMissing: 'end',
};

/** A rule may name its field without the namespace, and with the slot. */
function isAbout({ caseFieldName, caseSlot }: Issue, field: CaseFieldSet): boolean {
  if (caseFieldName === null) return false;
  const named = caseFieldName.includes(':') ? caseFieldName : keyOfValue({ caseFieldName, caseSlot });
  return editKey(field) === named || editKey(field).endsWith(`.${named}`);
}

/** Puts the server's issues beside the form's own faults, each at its field where that is on the screen. */
export class Issues {
  private readonly issues: readonly Issue[];

  constructor(
    private readonly draft: CaseDraft,
    private readonly validation: CaseValidation | null,
  ) {
    this.issues = validation?.issues ?? [];
  }

  at(field: CaseFieldSet): Faults {
    const faults = this.draft.validateField(field);
    for (const issue of this.issues.filter((candidate) => isAbout(candidate, field))) {
      const wanted = PARTS[issue.issueType];
      const isOnScreen = (wanted === 'start' || wanted === 'end') && this.draft.takesDate(field, wanted);
      faults[isOnScreen ? wanted : 'value'] ??= issue.message;
    }
    const isIgnored = this.validation?.ignoredValues.some((value) => keyOfValue(value) === editKey(field));
    if (isIgnored && this.draft.attachedDocuments(field).length > 0)
      faults.documents = 'A document is only saved with a new value';
    return faults;
  }

  get elsewhere(): string[] {
    const shown = this.draft.fields.filter((field) => !this.draft.isHidden(field) && field.valueType !== 'None');
    return this.issues.filter((issue) => !shown.some((field) => isAbout(issue, field))).map(({ message }) => message);
  }

  get areAny(): boolean {
    return this.issues.length > 0 || this.draft.fields.some((field) => Object.keys(this.at(field)).length > 0);
  }
}
