import { Anchor } from '@mantine/core';
import { type Tenant, tenants } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { EMPLOYER_DETAILS } from '../accounts/account-hints';
import { ResourceList } from '../resources/resource-list';
import { workspacePath } from '../session/workspace';

function nameCell({ id, identifier }: Tenant): ReactNode {
  return (
    <Anchor component={Link} to={workspacePath(id)} inherit>
      {identifier}
    </Anchor>
  );
}

export function TenantList(): ReactNode {
  return (
    <ResourceList
      resource={tenants}
      ids={{}}
      columns={[{ title: 'Tenant', sortsBy: 'identifier', cell: nameCell }, 'culture', 'calendar', 'status']}
      hints={{ attributes: EMPLOYER_DETAILS }}
      orderBy="identifier"
      searchIn={['identifier']}
      takesWithIt="all its employees, regulations and pay"
      purpose="A tenant is one employer, with data that no other can reach."
    />
  );
}
