import { Anchor, AppShell, Box, Burger, Group, NativeSelect, NavLink, Stack, Text } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import { type ReactNode, Suspense, useEffect } from 'react';
import { Link, useLocation, useNavigate, useParams } from 'react-router';
import { useCulture } from '../format/culture-context';
import { IconUserCircle } from '../icons';
import { keptTenantIdentifier } from '../session/credential';
import { useSession } from '../session/session';
import { useWorkspace, workspacePath } from '../session/workspace';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loading } from '../ui/loaded';
import { withParameters } from '../ui/url-parameters';
import { AccountMenu, ColourSwitch } from './account-menu';
import { Brand } from './brand';
import { visibleAreas } from './navigation';
import { WorkingDay } from './working-day';

function useArea(): string {
  return useParams()['*']?.split('/')[0] ?? '';
}

function TenantAndPayroll(): ReactNode {
  const { signedIn } = useSession();
  const { tenantId, tenant, payroll, payrolls, workingDay } = useWorkspace();
  const culture = useCulture();
  const navigate = useNavigate();
  const area = useArea();
  const day = withParameters('', { day: workingDay?.toDateString() ?? null });
  return (
    <Stack gap="xs" px="xs" pb="md">
      <Group justify="space-between" gap="xs">
        <Text fw={600} className="text-as-typed">
          {tenant?.identifier ?? keptTenantIdentifier()}
        </Text>
        {!signedIn && (
          <Anchor component={Link} to="/" size="sm">
            Change tenant
          </Anchor>
        )}
      </Group>
      {payroll && (
        <NativeSelect
          label="Payroll"
          size="xs"
          data={payrolls.map(({ id, name, nameLocalizations }) => ({
            value: String(id),
            label: culture.localized(name, nameLocalizations),
          }))}
          value={String(payroll.id)}
          onChange={({ target }) => void navigate(`${workspacePath(tenantId, Number(target.value))}/${area}${day}`)}
        />
      )}
    </Stack>
  );
}

function AreaLinks(): ReactNode {
  const { audience, signedIn } = useSession();
  const { link } = useWorkspace();
  const area = useArea();
  if (audience === 'employees')
    return (
      <NavLink
        component={Link}
        to={link('')}
        label="My data and pay"
        leftSection={<IconUserCircle size={18} />}
        active
      />
    );
  return visibleAreas(signedIn?.user).map(({ page, label, icon: Icon }) => (
    <NavLink
      key={page}
      component={Link}
      to={link(page)}
      label={label}
      leftSection={<Icon size={18} />}
      active={area === page}
      aria-current={area === page ? 'page' : undefined}
      bdrs="md"
    />
  ));
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const [isMenuOpen, menu] = useDisclosure();
  const isNarrow = useMediaQuery('(max-width: 47.99em)');
  const { pathname } = useLocation();
  const { payroll } = useWorkspace();
  const area = useArea();
  useEffect(() => {
    menu.close();
    scrollTo(0, 0);
  }, [pathname]);

  return (
    <AppShell
      header={{ height: 52 }}
      navbar={{ width: 220, breakpoint: 'sm', collapsed: { mobile: !isMenuOpen } }}
      padding={{ base: 'sm', sm: 'lg' }}
    >
      <a href="#content" className="skip-link">
        Skip to the content
      </a>
      <AppShell.Header>
        <Group h="100%" px="md" justify="space-between" wrap="nowrap">
          <Group gap="sm" wrap="nowrap">
            <Burger
              opened={isMenuOpen}
              onClick={menu.toggle}
              hiddenFrom="sm"
              size="sm"
              aria-label="Menu"
              aria-expanded={isMenuOpen}
            />
            <Box visibleFrom="xs">
              <Brand />
            </Box>
          </Group>
          <Group gap="sm" wrap="nowrap">
            <WorkingDay />
            <ColourSwitch />
          </Group>
        </Group>
      </AppShell.Header>
      <AppShell.Navbar p="xs" pt="md" inert={isNarrow && !isMenuOpen}>
        <TenantAndPayroll />
        <AppShell.Section grow style={{ overflowY: 'auto' }}>
          <AreaLinks />
        </AppShell.Section>
        <AccountMenu />
      </AppShell.Navbar>
      <AppShell.Main>
        <Box id="content" tabIndex={-1} maw={1280} mx="auto" style={{ outline: 'none' }}>
          <ErrorBoundary key={`${payroll?.id} ${area}`}>
            <Suspense fallback={<Loading />}>{children}</Suspense>
          </ErrorBoundary>
        </Box>
      </AppShell.Main>
    </AppShell>
  );
}
