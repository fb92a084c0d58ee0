import { useSessionStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { routeOf } from '@wagewright/client';
import { employees, payrolls, tenants, users } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import { type ReactNode, useMemo } from 'react';
import { Link, Navigate, useLocation, useParams } from 'react-router';
import { Anchor, Stack } from '@mantine/core';
import { Culture } from '../format/culture';
import { CultureContext } from '../format/culture-context';
import { Loaded } from '../ui/loaded';
import { useUrlParameters } from '../ui/url-parameters';
import { type Session, useSession } from './session';
import { type Workspace, WorkspaceContext, workspacePath } from './workspace';

interface TenantFacts extends Pick<Workspace, 'tenant' | 'payrolls' | 'users'> {
  readonly culture: string | null;
}

async function readTenantFacts({ client, audience, signedIn }: Session, tenantId: number): Promise<TenantFacts> {
  if (audience === 'employees') {
    const [own] = await client.list(employees.list, { tenantId });
    return { tenant: null, payrolls: [], users: [], culture: own?.culture ?? null };
  }
  const [tenant, active, staff] = await Promise.all([
    client.call(tenants.get, { tenantId }),
    client.list(payrolls.list, { tenantId }, { status: 'Active', orderBy: 'name' }),
    client.list(
      users.list,
      { tenantId },
      { status: 'Active', filter: "userType ne 'Employee'", orderBy: 'userType desc' },
    ),
  ]);
  // Files from Payroll Engine often leave a user's type out, which makes an employee of them.
  const needsAnyUser = !signedIn && staff.length === 0;
  const others = needsAnyUser ? (await client.page(users.list, { tenantId }, { status: 'Active', top: 20 })).items : [];
  return { tenant, payrolls: active, users: [...staff, ...others], culture: tenant.culture };
}

function Provider({ facts, children }: { facts: TenantFacts; children: ReactNode }): ReactNode {
  const { signedIn } = useSession();
  const params = useParams();
  const { search } = useLocation();
  const [parameters] = useUrlParameters();
  const [tenantId, payrollId] = [Number(params['tenantId']), Number(params['payrollId'])];
  const [actingId, setActingId] = useSessionStorage({
    key: `wagewright.user.${tenantId}`,
    defaultValue: 0,
    getInitialValueInEffect: false,
  });

  const user = signedIn?.user ?? facts.users.find(({ id }) => id === actingId) ?? facts.users[0] ?? null;
  const cultureName = user?.culture ?? facts.culture ?? navigator.language;
  const culture = useMemo(() => new Culture(cultureName), [cultureName]);
  const payroll = facts.payrolls.find(({ id }) => id === payrollId) ?? null;
  const [first] = facts.payrolls;
  if (!payroll && first)
    return <Navigate replace to={`${workspacePath(tenantId, first.id)}/${params['*'] ?? ''}${search}`} />;

  const workingDay = Instant.tryParse(parameters.get('day') ?? '')?.startOfDay() ?? null;
  const workspace: Workspace = {
    ...facts,
    tenantId,
    payroll,
    user,
    actAs: ({ id }) => setActingId(id),
    workingDay,
    link: (page, more) =>
      routeOf(`${workspacePath(tenantId, payrollId)}/${page}`, {}, { day: workingDay?.toDateString(), ...more }),
  };
  return (
    <CultureContext value={culture}>
      <WorkspaceContext value={workspace}>{children}</WorkspaceContext>
    </CultureContext>
  );
}

export function WorkspaceProvider({ children }: { children: ReactNode }): ReactNode {
  const session = useSession();
  const tenantId = Number(useParams()['tenantId']);
  const facts = useQuery({ queryKey: ['workspace', tenantId], queryFn: () => readTenantFacts(session, tenantId) });
  if (facts.data) {
    return (
      <Provider key={tenantId} facts={facts.data}>
        {children}
      </Provider>
    );
  }
  return (
    <Stack component="main" p="xl" mih="100dvh">
      <Loaded query={facts}>{() => null}</Loaded>
      {facts.isError && (
        <Anchor component={Link} to="/">
          Go to the start
        </Anchor>
      )}
    </Stack>
  );
}
