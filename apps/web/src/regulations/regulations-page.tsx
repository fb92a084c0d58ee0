import type { ReactNode } from 'react';
import { TestPanel } from '../files/test-panel';
import { inWords } from '../format/words';
import { NeedsPayroll } from '../session/needs-payroll';
import { Page } from '../ui/page';
import { PageTabs } from '../ui/page-tabs';
import { KINDS } from './kinds';
import { StackList } from './stack-list';

const TABS = [
  ...KINDS.map((kind) => ({
    name: kind.tab,
    label: inWords(kind.tab.replace('-', ' ')),
    content: (
      <NeedsPayroll>
        <StackList kind={kind} />
      </NeedsPayroll>
    ),
  })),
  { name: 'tests', label: 'Tests', content: <TestPanel /> },
];

export function RegulationsPage(): ReactNode {
  return (
    <Page
      title="Regulations"
      subtitle="What the layers of this payroll add up to, in their versions of the working day."
    >
      <PageTabs page="regulations" tabs={TABS} />
    </Page>
  );
}
