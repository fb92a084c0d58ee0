import { useDebouncedValue } from '@mantine/hooks';
import { equalTo } from '@wagewright/client';
import {
  type CaseChangeSetup,
  caseChanges,
  type CaseSet,
  type CaseValidation,
  type Draft,
  payrollCases,
} from '@wagewright/contracts';
import { useMemo, useState } from 'react';
import { useCall, useList } from '../../api/queries';
import { useCulture } from '../../format/culture-context';
import { usePayroll } from '../../session/workspace';
import { TYPING_PAUSE_MS } from '../../ui/search-field';
import { type CaseOwner, useHistory } from '../case-owner';
import { type Attachments, CaseDraft, type Edits, emptiedMoments, toBuildInput } from './case-draft';

interface Head {
  /** Null until the user writes their own. */
  readonly reason: string | null;
  readonly forecast: string | null;
}

export interface CaseFormState {
  readonly draft: CaseDraft | null;
  readonly head: Head;
  readonly attachments: Attachments;
  setEdits(edits: Edits): void;
  setHead(head: Partial<Head>): void;
  setAttachments(attachments: Attachments): void;
  /** The change as the form holds it, without its documents. */
  readonly change: Draft<CaseChangeSetup>;
  /** What the server says of that change. Null while it is asked, or while the form has faults of its own. */
  readonly validation: CaseValidation | null;
  readonly isBusy: boolean;
  readonly error: Error | null;
}

/** Has the server build and check a case's form after each edit. `first` is the form without any. */
export function useCaseForm(owner: CaseOwner, first: CaseSet): CaseFormState {
  const { ids, user, payroll, asOf } = usePayroll();
  const { history, ids: ownerIds, divisionId } = useHistory(owner);
  const culture = useCulture();
  const [edits, setEdits] = useState<Edits>(new Map());
  const [typedHead, setTypedHead] = useState<Head>({ reason: null, forecast: null });
  const [attachments, setAttachments] = useState<Attachments>(new Map());
  const typed = useMemo(() => ({ edits, head: typedHead }), [edits, typedHead]);
  const [settled] = useDebouncedValue(typed, TYPING_PAUSE_MS);

  const asker = { userId: user.id, employeeId: owner.employee?.id, divisionId: payroll.divisionId };
  const forecast = settled.head.forecast?.trim() || null;
  const filter = `forecast eq null${forecast ? ` or ${equalTo('forecast', forecast)}` : ''}`;
  const stored = useList(
    history.listValues,
    ownerIds,
    { divisionId, filter, orderBy: 'created desc, id desc' },
    { keepsLast: true },
  );
  const entered = new Map([...emptiedMoments(first, stored.data ?? []), ...settled.edits]);
  const body = {
    ...asker,
    reason: settled.head.reason,
    forecast,
    case: toBuildInput(first.name, first.caseSlot, entered),
  };
  const query = { regulationDate: asOf, evaluationDate: asOf, culture: culture.name };
  const built = useCall(
    payrollCases.build,
    { ...ids, caseName: first.name },
    { query, body },
    { keepsLast: true, enabled: stored.data !== undefined },
  );
  const isBuilt = settled === typed && built.isSuccess && !built.isPlaceholderData;
  // A failed build leaves the last good form on the screen, so that its cause can be corrected.
  const [builtForm, setBuiltForm] = useState<CaseSet | null>(null);
  if (built.data && built.data !== builtForm) setBuiltForm(built.data);
  const form = builtForm ?? first;

  const draft =
    stored.data && (builtForm || built.isError)
      ? new CaseDraft(form, edits, isBuilt, stored.data, attachments, culture)
      : null;

  const defaultReason = culture.localized(form.defaultReason ?? '', form.defaultReasonLocalizations);
  const head = {
    reason: typedHead.reason ?? form.reason ?? defaultReason,
    forecast: typedHead.forecast ?? form.forecast,
  };
  const change = {
    ...asker,
    reason: head.reason.trim() || null,
    forecast: head.forecast?.trim() || null,
    case: draft?.caseInput(false),
  };
  const isChecked = isBuilt && draft !== null && !stored.isPlaceholderData;
  const validation = useCall(caseChanges.validate, ids, { body: change }, { enabled: isChecked });

  const error = built.error ?? stored.error ?? (isChecked ? validation.error : null);
  return {
    draft,
    head,
    attachments,
    setEdits,
    setHead: (parts) => setTypedHead({ ...typedHead, ...parts }),
    setAttachments,
    change,
    validation: isChecked && !error ? (validation.data ?? null) : null,
    isBusy: !error && (!isChecked || validation.isPending),
    error,
  };
}
