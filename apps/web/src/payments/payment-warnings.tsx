import { Alert, Text } from '@mantine/core';
import { type JobWarning, type PayrunJob, payments } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useList } from '../api/queries';
import { IconAlertTriangle } from '../icons';
import { useWorkspace } from '../session/workspace';
import { PageLink } from '../ui/page-link';

const TITLES: Partial<Record<string, string>> = {
  'period-paid-before': 'This period has been paid before',
  'void-after-payment': 'This job was taken back after it had been paid',
};

export function isPaymentWarning({ code }: JobWarning): boolean {
  return code in TITLES;
}

/** A job keeps a warning as it was raised, so what has become of the files that it names is added. */
function PaymentWarning({ warning: { code, message } }: { warning: JobWarning }): ReactNode {
  const { tenantId } = useWorkspace();
  const unsent = useList(payments.listFiles, { tenantId }, 'isNeverSent eq true').data ?? [];
  return (
    <Alert color="orange" icon={<IconAlertTriangle />} title={TITLES[code]}>
      {message} <PageLink page="payments/files">See the bank files</PageLink>
      {unsent
        .filter(({ fileId }) => message.includes(fileId))
        .map(({ fileId }) => (
          <Text key={fileId} size="sm" fw={600} mt={4}>
            Since then, {fileId} has been marked as never sent. It no longer counts as paid.
          </Text>
        ))}
    </Alert>
  );
}

/** The warnings about money that has left already. They stand apart, so that they are not lost among the others. */
export function PaymentWarnings({ job }: { job: PayrunJob }): ReactNode {
  return job.warnings
    .filter(isPaymentWarning)
    .map((warning, index) => <PaymentWarning key={index} warning={warning} />);
}
