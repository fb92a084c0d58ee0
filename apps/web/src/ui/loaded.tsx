import { Center, Loader } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { ApiError } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { ErrorAlert } from './error-alert';

export function Loading(): ReactNode {
  return (
    <Center p="xl" role="status" aria-label="Loading">
      <Loader size="sm" />
    </Center>
  );
}

interface LoadedProps<Data> {
  readonly query: UseQueryResult<Data>;
  /** Goes on showing what it has when reading again fails, so that a form inside is not lost. */
  readonly keepsData?: boolean;
  readonly children: (data: Data) => ReactNode;
}

export function Loaded<Data>({ query, keepsData = false, children }: LoadedProps<Data>): ReactNode {
  const { data, error } = query;
  if (error && !(keepsData && data !== undefined)) {
    const isRefusal = error instanceof ApiError && error.status < 429;
    return <ErrorAlert error={error} onRetry={isRefusal ? undefined : () => void query.refetch()} />;
  }
  return data === undefined ? <Loading /> : children(data);
}
