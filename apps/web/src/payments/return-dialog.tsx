import { Alert, Text } from '@mantine/core';
import { type LedgerEntry, payments } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { describeCauses, describeWay } from './payment-words';
import { ReasonField } from './reason-field';

interface ReturnDialogProps {
  readonly payment: LedgerEntry;
  readonly employeeName: string;
  readonly onClose: () => void;
}

export function ReturnDialog({ payment, employeeName, onClose }: ReturnDialogProps): ReactNode {
  const { client } = useSession();
  const { tenantId, user } = useWorkspace();
  const money = useCulture().money(payment.amount.abs(), payment.currency);
  const [reason, setReason] = useState('');
  const isRepayment = payment.amount.sign > 0;
  const body = { userIdentifier: user?.identifier, reason };
  return (
    <ActionDialog
      title={`Mark the ${isRepayment ? 'repayment' : 'payment'} as returned?`}
      action="Mark as returned"
      done={`${money} no longer counts as paid`}
      isDangerous
      describeError={describeCauses}
      run={() => client.call(payments.markReturned, { tenantId, ledgerEntryId: payment.id }, { body })}
      onClose={onClose}
    >
      <Text size="sm">
        {employeeName} {isRepayment ? 'paid back' : 'was paid'} <b>{money}</b> {describeWay(payment)}
        {payment.account !== null && `, to ${payment.account}`}. Go on only if the money came back, or was never paid.
      </Text>
      <Alert color="yellow">
        {isRepayment
          ? 'The employee will owe it again, and their next bank file takes it off.'
          : 'The amount will be open again, and the employee’s next bank file pays it.'}{' '}
        {payment.fileId !== null && 'Correct their account first if it was wrong. '}
        This cannot be undone.
      </Alert>
      <ReasonField value={reason} onChange={setReason} />
    </ActionDialog>
  );
}
