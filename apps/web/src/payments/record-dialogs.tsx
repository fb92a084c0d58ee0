import { NativeSelect, Text, TextInput } from '@mantine/core';
import { placesOf } from '@wagewright/banking';
import { type Draft, limits, payments, recordedMethods, type RecordedPayment } from '@wagewright/contracts';
import type { Decimal, Instant } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { announce, useList } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { DateField } from '../inputs/date-field';
import { NumberField } from '../inputs/number-field';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { Loaded } from '../ui/loaded';
import { useOwedTotals } from './ledger-totals';
import { describeCauses, describeOpenTotals } from './payment-words';

type Method = RecordedPayment['method'];

const METHOD_LABELS: Readonly<Record<Method, string>> = {
  Cash: 'Cash',
  Cheque: 'Cheque',
  Transfer: 'A transfer made by hand',
  Other: 'Other means',
};

interface RecordDialogProps {
  readonly title: string;
  /** Who was paid, and how much. Null while that is not complete. */
  readonly subject: Draft<RecordedPayment> | null;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

function RecordDialog({ title, subject, onClose, children }: RecordDialogProps): ReactNode {
  const { client } = useSession();
  const { tenantId, user } = useWorkspace();
  const culture = useCulture();
  const [method, setMethod] = useState<Method>('Transfer');
  const [payDay, setPayDay] = useState<Instant | null>(null);
  const [reference, setReference] = useState('');
  const body = { ...subject, userIdentifier: user?.identifier, method, payDay, reference: reference.trim() || null };
  return (
    <ActionDialog
      title={title}
      action="Record"
      isDisabled={subject === null}
      describeError={describeCauses}
      run={() => client.call(payments.record, { tenantId }, { body })}
      onDone={({ totals }) =>
        announce(
          `Recorded ${totals.map(({ amount, currency }) => culture.money(amount.abs(), currency)).join(' and ')}`,
        )
      }
      onClose={onClose}
    >
      {children}
      <NativeSelect
        label="Paid by"
        data={recordedMethods.map((value) => ({ value, label: METHOD_LABELS[value] }))}
        value={method}
        onChange={({ target }) => setMethod(target.value as Method)}
      />
      <DateField label="Paid on" description="Leave it empty for today." value={payDay} onChange={setPayDay} />
      <TextInput
        label="Reference"
        description="Such as the number of the cheque."
        autoComplete="off"
        maxLength={limits.nameLength}
        value={reference}
        onChange={({ target }) => setReference(target.value)}
      />
    </ActionDialog>
  );
}

export function JobPaymentDialog({
  payrunJobId,
  jobName,
  onClose,
}: {
  payrunJobId: number;
  jobName: string;
  onClose: () => void;
}): ReactNode {
  const culture = useCulture();
  const owed = useOwedTotals(`payrunJobId eq ${payrunJobId}`);
  return (
    <RecordDialog
      title={`Record the job ${jobName} as paid`}
      subject={owed.data?.count ? { payrunJobId } : null}
      onClose={onClose}
    >
      <Loaded query={owed}>
        {({ items }) =>
          items.length === 0 ? (
            <Text size="sm">Nothing is open from this job.</Text>
          ) : (
            <Text size="sm">
              This records that you have paid <b>{describeOpenTotals(items, culture)}</b> without a bank file, so no
              file will pay it. What came back or was overpaid earlier is settled with it, as in a file. No money is
              moved.
            </Text>
          )
        }
      </Loaded>
    </RecordDialog>
  );
}

interface EmployeePaymentDialogProps {
  readonly employeeId: number;
  readonly employeeName: string;
  /** The employee has paid money back. */
  readonly isRepayment: boolean;
  readonly onClose: () => void;
}

export function EmployeePaymentDialog({
  employeeId,
  employeeName,
  isRepayment,
  onClose,
}: EmployeePaymentDialogProps): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const filter = `employeeId eq ${employeeId} and amount ${isRepayment ? 'lt' : 'gt'} 0`;
  const open = useList(payments.listOpenAmounts, { tenantId }, { filter, orderBy: 'payrunJobId' });
  const [partId, setPartId] = useState<string | null>(null);
  // Undefined while it is all that is open.
  const [typed, setTyped] = useState<Decimal | null>();

  const parts = open.data ?? [];
  const part = parts.find(({ id }) => String(id) === partId) ?? parts[0];
  const amount = typed === undefined ? (part?.amount.abs() ?? null) : typed;
  const isPositive = amount !== null && amount.sign > 0;
  const subject =
    part && isPositive
      ? {
          employeeIdentifiers: [part.employeeIdentifier],
          // What a void job still owes can be paid only without naming it.
          payrunJobId: parts.length > 1 ? part.payrunJobId : null,
          amount: isRepayment ? amount.negated() : amount,
        }
      : null;
  return (
    <RecordDialog
      title={isRepayment ? `Record a repayment by ${employeeName}` : `Record a payment to ${employeeName}`}
      subject={subject}
      onClose={onClose}
    >
      <Loaded query={open} keepsData>
        {() =>
          part ? (
            <>
              <Text size="sm">
                {isRepayment
                  ? 'This records money that the employee has paid back, so no bank file will take it off their pay.'
                  : 'This records money that you have paid without a bank file, so no file will pay it.'}{' '}
                No money is moved.
              </Text>
              <NativeSelect
                label={isRepayment ? 'Overpaid by the job' : 'Open from the job'}
                data={parts.map((it) => ({
                  value: String(it.id),
                  label: `${it.payrunJobName}: ${culture.money(it.amount.abs(), it.currency)}`,
                }))}
                value={String(part.id)}
                onChange={({ target }) => {
                  setPartId(target.value);
                  setTyped(undefined);
                }}
              />
              <NumberField
                label="Amount"
                required
                unit={part.currency}
                leastPlaces={placesOf(part.currency)}
                error={amount && !isPositive ? 'Enter an amount above 0' : null}
                value={amount}
                onChange={setTyped}
              />
            </>
          ) : (
            <Text size="sm">{isRepayment ? 'This employee owes nothing.' : 'Nothing is open for this employee.'}</Text>
          )
        }
      </Loaded>
    </RecordDialog>
  );
}
