import { Button, Group, Modal, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { announce, useChange } from '../api/queries';
import { ErrorAlert } from './error-alert';
import { Form } from './form';

interface ActionDialogProps<Result> {
  readonly title: string;
  /** The words on its button. */
  readonly action: string;
  /** What is announced afterwards. */
  readonly done?: string;
  readonly isDangerous?: boolean;
  readonly isDisabled?: boolean;
  readonly size?: string;
  readonly run: () => Promise<Result>;
  /** For a form that shows some faults at their fields: what is left to say. */
  readonly describeError?: (error: Error) => string;
  /** Stands below the error, such as a link to its cure. */
  readonly renderErrorHelp?: (error: Error) => ReactNode;
  /** For a result that must be read: it takes the form's place, and the dialog stays open. */
  readonly renderResult?: (result: Result) => ReactNode;
  readonly onDone?: (result: Result) => void;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Without this the dialog would start at its close button. */
function startAtFirstInput(content: HTMLElement | null): void {
  if (content?.querySelector('[data-autofocus]')) return;
  content
    ?.querySelector('input:not([readonly], [type=radio], [role=combobox]), select:enabled')
    ?.setAttribute('data-autofocus', '');
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}

/** A form that changes something. It stays open, with the cause, if that fails. */
export function ActionDialog<Result>(props: ActionDialogProps<Result>): ReactNode {
  const { title, action, done, isDangerous, isDisabled, size, run, describeError, onDone, onClose, children } = props;
  const { renderErrorHelp, renderResult } = props;
  // A dialog that is born open would not give the focus back.
  const [opener] = useState(document.activeElement);
  const close = (): void => {
    onClose();
    if (opener instanceof HTMLElement) setTimeout(() => opener.focus());
  };
  const change = useChange(run, {
    onDone(result) {
      if (done) announce(done);
      if (!renderResult) close();
      onDone?.(result);
    },
  });
  const closeUnlessAwaited = (): void => {
    if (!(renderResult && change.isPending)) close();
  };
  if (renderResult && change.isSuccess) {
    return (
      <Modal
        opened
        title={title}
        size={size}
        returnFocus={false}
        withCloseButton={false}
        closeOnEscape={false}
        onClose={close}
      >
        <Stack>
          {/* The focus starts at the text, so that a second Enter does not dismiss it unread. */}
          <Stack ref={takeFocus} tabIndex={-1} style={{ outline: 0 }}>
            {renderResult(change.data)}
          </Stack>
          <Group justify="flex-end">
            <Button onClick={close}>I have read this</Button>
          </Group>
        </Stack>
      </Modal>
    );
  }
  return (
    <Modal opened title={title} size={size} returnFocus={false} onClose={closeUnlessAwaited}>
      <Form onSubmit={change.mutate}>
        <Stack ref={startAtFirstInput}>
          {children}
          <Stack gap="xs" className="dialog-buttons">
            <ErrorAlert error={change.error && (describeError?.(change.error) ?? change.error)}>
              {change.error && renderErrorHelp?.(change.error)}
            </ErrorAlert>
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={closeUnlessAwaited}>
                Back
              </Button>
              <Button
                type="submit"
                color={isDangerous ? 'red' : undefined}
                loading={change.isPending}
                disabled={isDisabled}
              >
                {action}
              </Button>
            </Group>
          </Stack>
        </Stack>
      </Form>
    </Modal>
  );
}
