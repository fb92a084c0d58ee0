import { Button, Divider, Grid, Group, Loader, Paper, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import {
  type CaseChange,
  caseChanges,
  type CaseFieldSet,
  type CaseSet,
  limits,
  payrollCases,
} from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { announce, useCall, useChange } from '../../api/queries';
import { useSession } from '../../session/session';
import { usePayroll } from '../../session/workspace';
import { ErrorAlert } from '../../ui/error-alert';
import { Loading } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { type CaseOwner, lastDayOf, ownerPagePath } from '../case-owner';
import { type CaseDraft, editKey, type Edits, keyOfValue } from './case-draft';
import { CaseFields } from './case-fields';
import { ChangeSummary } from './change-summary';
import { FieldRow } from './field-row';
import { Issues } from './issues';
import { PayEffect } from './pay-effect';
import { type CaseFormState, useCaseForm } from './use-case-form';

interface BuiltFormProps {
  readonly owner: CaseOwner;
  readonly state: CaseFormState;
  readonly draft: CaseDraft;
}

function BuiltForm({ owner, state, draft }: BuiltFormProps): ReactNode {
  const { head, change, validation, isBusy, attachments } = state;
  const { client } = useSession();
  const { ids, tenantId, link } = usePayroll();
  const navigate = useNavigate();
  const formElement = useRef<HTMLFormElement>(null);
  const [hasTried, setHasTried] = useState(false);
  const [wantsToSave, setWantsToSave] = useState(false);

  const query = {
    caseType: owner.caseType,
    employeeId: owner.employee?.id,
    payrollId: ids.payrollId,
    forecast: change.forecast,
  };
  const timelines = useCall(payrollCases.listTimelines, { tenantId }, { query }, { keepsLast: true }).data ?? [];
  const issues = new Issues(draft, validation);
  const values = validation && !issues.areAny && draft.isReady ? validation.values : null;
  const isEdited = draft.fields.some((field) => draft.isEdited(field));
  useWindowEvent('beforeunload', (event) => isEdited && event.preventDefault());

  // Saving again after a lost answer must not enter a bonus twice.
  const idempotencyKey = useMemo(
    () => crypto.getRandomValues(new Uint32Array(4)).join('-'),
    [JSON.stringify(change), attachments],
  );
  const save = (): Promise<CaseChange> =>
    client.call(caseChanges.add, ids, { body: { ...change, case: draft.caseInput(true) }, idempotencyKey });
  const saving = useChange(save, {
    onDone({ id, forecast }) {
      announce(
        id
          ? `${draft.form.displayName ?? 'The case'} is saved`
          : 'Nothing was saved, since these values are stored already',
      );
      void navigate(link(ownerPagePath(owner), { forecast }));
    },
  });
  // A click right after typing waits for the server's word on what was typed.
  const saveIfValid = useEffectEvent(() => {
    setWantsToSave(false);
    if (!formElement.current?.reportValidity()) return;
    if (values?.length) saving.mutate();
    else formElement.current.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  });
  useEffect(() => {
    if (wantsToSave && !isBusy) saveIfValid();
  }, [wantsToSave, isBusy]);

  const edit = (edits: Edits): void => {
    saving.reset();
    // What is typed after the click was not meant by it.
    setWantsToSave(false);
    state.setEdits(edits);
  };
  const row = (field: CaseFieldSet): ReactNode => {
    const faults = issues.at(field);
    const { value, start } = draft.fieldEntry(field);
    // What is merely not filled in yet is no fault until the user tries to save.
    const early = draft.isEdited(field)
      ? { ...faults, value: value === null ? undefined : faults.value, start: start ? faults.start : undefined }
      : {};
    return (
      <FieldRow
        field={field}
        draft={draft}
        faults={hasTried || (isEdited && !draft.hasFaults) ? faults : early}
        timeline={timelines.find((timeline) => keyOfValue(timeline) === editKey(field))}
        onEdit={(entry) => edit(draft.withEdit(field, entry))}
        onOperation={(operation) => edit(draft.withOperation(field, operation))}
        onAttach={(documents) => state.setAttachments(new Map(attachments).set(editKey(field), documents))}
      />
    );
  };
  const starts = values?.flatMap((value) => lastDayOf(value) ?? value.start ?? []) ?? [];
  const refusal = (): string | null => {
    if (isBusy || !(hasTried || isEdited)) return null;
    if (state.error) return state.error.message;
    if (issues.elsewhere.length > 0 && (hasTried || !draft.hasFaults)) return issues.elsewhere.join('\n');
    if (!hasTried) return null;
    if (issues.areAny) return 'Nothing was saved. Correct the marked fields.';
    if (!draft.isReady) return 'The rules of this case say that it is not complete yet.';
    return values?.length === 0 ? 'There is nothing to save, since no value differs from what is stored.' : null;
  };

  return (
    <Grid>
      <Grid.Col span={{ base: 12, lg: 7 }}>
        {/* Enter does not save: a half-filled form may be valid, and a stored value is never taken back. */}
        <Paper component="form" ref={formElement} p="md" onSubmit={(event) => event.preventDefault()}>
          <Stack>
            <CaseFields part={draft.form} draft={draft} row={row} />
            <Divider />
            <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
              <TextInput
                label="Reason"
                value={head.reason ?? ''}
                onChange={({ target }) => state.setHead({ reason: target.value })}
              />
              <TextInput
                label="Forecast"
                description="With a name here, only forecasts of that name count this change, and nobody is paid by it."
                maxLength={limits.nameLength}
                autoComplete="off"
                value={head.forecast ?? ''}
                onChange={({ target }) => state.setHead({ forecast: target.value })}
              />
            </SimpleGrid>
            <ErrorAlert error={saving.error ?? refusal()} />
            <Group justify="flex-end" gap="xs">
              <Button component={Link} to={link(ownerPagePath(owner))} variant="default">
                Discard
              </Button>
              <Button
                loading={wantsToSave || saving.isPending || saving.isSuccess}
                onClick={() => {
                  setHasTried(true);
                  setWantsToSave(true);
                }}
              >
                {change.forecast ? 'Save as a forecast' : 'Save'}
              </Button>
            </Group>
          </Stack>
        </Paper>
      </Grid.Col>
      <Grid.Col span={{ base: 12, lg: 5 }}>
        <Paper p="md" pos="sticky" top={68}>
          <Stack gap="lg" aria-busy={isBusy}>
            <Section title="What will be saved">
              {isBusy && <Loader size="xs" aria-label="Checking" />}
              {values?.length ? (
                <ChangeSummary values={values} timelines={timelines} warnings={validation?.warnings ?? []} />
              ) : (
                !isBusy && (
                  <Text size="sm" c="dimmed">
                    Nothing yet.
                  </Text>
                )
              )}
            </Section>
            <Section title="Effect on pay">
              <PayEffect
                owner={owner}
                change={values?.length ? change : null}
                start={starts.reduce<Instant | null>((left, right) => Instant.min(left ?? right, right), null)}
              />
            </Section>
          </Stack>
        </Paper>
      </Grid.Col>
    </Grid>
  );
}

export function CaseForm({ owner, first }: { owner: CaseOwner; first: CaseSet }): ReactNode {
  const state = useCaseForm(owner, first);
  if (state.draft) return <BuiltForm owner={owner} state={state} draft={state.draft} />;
  return state.error ? <ErrorAlert error={state.error} /> : <Loading />;
}
