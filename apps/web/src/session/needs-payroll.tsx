import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Outlet } from 'react-router';
import { Empty } from '../ui/empty';
import { useWorkspace } from './workspace';

/** Shows its content once the tenant has a payroll and a user, and else says how to get them. */
export function NeedsPayroll({ children = <Outlet /> }: { children?: ReactNode }): ReactNode {
  const { payroll, user, link } = useWorkspace();
  if (payroll && user) return children;
  const missing = payroll ? 'user' : 'payroll';
  return (
    <Empty title={`This tenant has no ${missing} yet`}>
      <Button component={Link} to={link(`administration/${missing}s`)} variant="light">
        Add a {missing}
      </Button>
    </Empty>
  );
}
