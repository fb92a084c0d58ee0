import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useSession } from '../session/session';
import { withParameters } from '../ui/url-parameters';
import type { Figure } from './figures';

/** One figure of one employee in one job. */
export interface Question extends Pick<Figure, 'kind' | 'name'> {
  readonly jobId: number;
  readonly employeeIdentifier: string;
}

export const NO_QUESTION = { explain: null, of: null, in: null };

export function questionIn(parameters: URLSearchParams): Question | null {
  const [, kind, name] = /^(wageType|collector):(.+)$/s.exec(parameters.get('explain') ?? '') ?? [];
  const [employeeIdentifier, jobId] = [parameters.get('of'), Number(parameters.get('in'))];
  return name && employeeIdentifier && jobId ? { kind: kind as Figure['kind'], name, employeeIdentifier, jobId } : null;
}

/** An amount that opens its explanation. That shows the rules, so an employee user gets the bare amount. */
export function ExplainedAmount({ question, children }: { question: Question; children: ReactNode }): ReactNode {
  const { search } = useLocation();
  if (useSession().audience === 'employees') return children;
  const parameters = {
    explain: `${question.kind}:${question.name}`,
    of: question.employeeIdentifier,
    in: question.jobId,
  };
  return (
    <Anchor
      component={Link}
      to={{ search: withParameters(search, parameters) }}
      className="explained"
      title="Why this amount?"
    >
      {children}
    </Anchor>
  );
}
