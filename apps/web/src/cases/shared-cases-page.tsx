import { SegmentedControl } from '@mantine/core';
import type { CaseType } from '@wagewright/values';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useWorkspace } from '../session/workspace';
import { Page } from '../ui/page';
import { PageTabs } from '../ui/page-tabs';
import { ownerPagePath } from './case-owner';
import { buildCaseTabs } from './case-tabs';

const TYPES: readonly CaseType[] = ['Company', 'National', 'Global'];

export function SharedCasesPage(): ReactNode {
  const { link } = useWorkspace();
  const navigate = useNavigate();
  const wanted = useParams()['caseType'];
  const caseType = TYPES.find((type) => type.toLowerCase() === wanted) ?? 'Company';
  const owner = { caseType, employee: null };
  return (
    <Page
      title={`${caseType} cases`}
      subtitle="Facts that hold for all employees."
      actions={
        <SegmentedControl
          aria-label="Type of case"
          data={[...TYPES]}
          value={caseType}
          onChange={(type) => void navigate(link(`shared-cases/${type.toLowerCase()}`))}
        />
      }
    >
      <PageTabs key={caseType} page={ownerPagePath(owner)} tabs={buildCaseTabs(owner, true)} />
    </Page>
  );
}
