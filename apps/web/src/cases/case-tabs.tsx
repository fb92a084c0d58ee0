import { Stack } from '@mantine/core';
import { NeedsPayroll } from '../session/needs-payroll';
import type { PageTab } from '../ui/page-tabs';
import { AvailableCases } from './available-cases';
import { CaseDocuments } from './case-documents';
import type { CaseOwner } from './case-owner';
import { ChangeHistory } from './change-history';
import { Timelines } from './timeline/timelines';

/** What the pages of an employee and of the company have in common. */
export function buildCaseTabs(owner: CaseOwner, offersCases: boolean): PageTab[] {
  const values = (
    <Stack gap="xl">
      {offersCases && (
        <NeedsPayroll>
          <AvailableCases owner={owner} />
        </NeedsPayroll>
      )}
      <Timelines owner={owner} />
    </Stack>
  );
  return [
    { name: 'values', label: 'Cases and values', content: values },
    { name: 'history', label: 'History', content: <ChangeHistory owner={owner} /> },
    { name: 'documents', label: 'Documents', content: <CaseDocuments owner={owner} /> },
  ];
}
