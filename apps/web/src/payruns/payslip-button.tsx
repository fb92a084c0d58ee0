import type { ButtonProps } from '@mantine/core';
import { payDocuments, type PayrollResult } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { DownloadButton } from '../ui/download-button';

export function PayslipButton({ result, ...button }: ButtonProps & { result: PayrollResult }): ReactNode {
  const { client } = useSession();
  const ids = { tenantId: useWorkspace().tenantId, payrunJobId: result.payrunJobId ?? 0 };
  return (
    <DownloadButton
      {...button}
      aria-label={`Payslip of ${result.employeeIdentifier} for ${result.periodName}`}
      download={() =>
        client.download(payDocuments.payslips, ids, { query: { format: 'pdf', employeeId: result.employeeId } })
      }
    >
      Payslip
    </DownloadButton>
  );
}
