import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type UrlParameters, useWorkspace } from '../session/workspace';

interface PageLinkProps {
  readonly page: string;
  readonly parameters?: UrlParameters;
  readonly children: ReactNode;
}

export function PageLink({ page, parameters, children }: PageLinkProps): ReactNode {
  return (
    <Anchor component={Link} to={useWorkspace().link(page, parameters)} inherit>
      {children}
    </Anchor>
  );
}
