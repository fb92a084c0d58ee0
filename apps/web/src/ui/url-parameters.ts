import { useNavigate, useSearchParams } from 'react-router';
import type { UrlParameters } from '../session/workspace';

export function withParameters(search: string, changes: UrlParameters): string {
  const parameters = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === '') parameters.delete(name);
    else parameters.set(name, String(value));
  }
  return `?${parameters}`;
}

/** What a page keeps in its address, so that a reload or a link shows the same. Null removes a parameter. */
export function useUrlParameters(): [URLSearchParams, (changes: UrlParameters) => void] {
  const [parameters] = useSearchParams();
  const navigate = useNavigate();
  // From the address as it is now, since a delayed change may follow another.
  const change = (changes: UrlParameters): void =>
    void navigate({ search: withParameters(location.search, changes) }, { replace: true });
  return [parameters, change];
}
