import { apiKeys, imports, type Operation, regulationShares, webhooks } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { ImportPanel } from '../files/import-panel';
import { mayCall, useSession } from '../session/session';
import { Page } from '../ui/page';
import { type PageTab, PageTabs } from '../ui/page-tabs';
import { KeyList } from './keys';
import { LogList } from './logs';
import { CalendarList, DivisionList, PayrollList, PayrunList, RegulationList } from './payrolls';
import { ShareList } from './shares';
import { TenantList } from './tenants';
import { UserList } from './users';
import { WebhookList } from './webhooks';

const TABS: readonly (PageTab & { needs?: Operation })[] = [
  { name: 'users', label: 'Users', content: <UserList /> },
  { name: 'tenants', label: 'Tenants', content: <TenantList /> },
  { name: 'divisions', label: 'Divisions', content: <DivisionList /> },
  { name: 'calendars', label: 'Calendars', content: <CalendarList /> },
  { name: 'regulations', label: 'Regulations', content: <RegulationList /> },
  { name: 'payrolls', label: 'Payrolls', content: <PayrollList /> },
  { name: 'payruns', label: 'Payruns', content: <PayrunList /> },
  { name: 'shares', label: 'Shares', content: <ShareList />, needs: regulationShares.list },
  { name: 'keys', label: 'Keys', content: <KeyList />, needs: apiKeys.list },
  { name: 'webhooks', label: 'Webhooks', content: <WebhookList />, needs: webhooks.list },
  { name: 'logs', label: 'Logs', content: <LogList /> },
  { name: 'import', label: 'Import', content: <ImportPanel />, needs: imports.importExchange },
];

export function AdministrationPage(): ReactNode {
  const session = useSession();
  return (
    <Page
      title="Administration"
      subtitle={
        session.audience !== 'platform' &&
        'For other tenants, shares and API keys, sign in with the administrator’s key.'
      }
    >
      <PageTabs page="administration" tabs={TABS.filter(({ needs }) => !needs || mayCall(session, needs))} />
    </Page>
  );
}
