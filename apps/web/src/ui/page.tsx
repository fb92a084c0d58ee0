import { Anchor, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { IconArrowLeft } from '../icons';

interface BackLinkProps {
  readonly to: string;
  readonly label: string;
}

export function BackLink({ to, label }: BackLinkProps): ReactNode {
  return (
    <Anchor component={Link} to={to} size="sm" w="fit-content" display="flex" style={{ alignItems: 'center', gap: 4 }}>
      <IconArrowLeft size={14} /> {label}
    </Anchor>
  );
}

interface PageProps {
  readonly title: string;
  readonly badge?: ReactNode;
  readonly subtitle?: ReactNode;
  readonly back?: BackLinkProps;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, badge, subtitle, back, actions, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · Wagewright`);
  return (
    <Stack>
      <Group justify="space-between" align="flex-end">
        <Stack gap={2}>
          {back && <BackLink {...back} />}
          <Group gap="sm">
            <Title order={1} size="h2" className="text-as-typed">
              {title}
            </Title>
            {badge}
          </Group>
          {subtitle && (
            <Text c="dimmed" size="sm">
              {subtitle}
            </Text>
          )}
        </Stack>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Stack component="section" aria-label={title} gap="xs">
      <Title order={2} size="h5">
        {title}
      </Title>
      {children}
    </Stack>
  );
}
