import { notifications } from '@mantine/notifications';
import {
  keepPreviousData,
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { Page, RequestParts } from '@wagewright/client';
import type { Draft, IdsOf, ListOperation, ListQuery, Operation, PathIds, ReplyOf } from '@wagewright/contracts';
import { useSession } from '../session/session';

export interface ReadOptions<Reply> {
  readonly enabled?: boolean;
  /** Shows the last answer while the next is on its way, which `isPlaceholderData` then tells. */
  readonly keepsLast?: boolean;
  /** Asks again whenever a component starts to use it. `isFetchedAfterMount` tells when that answer is there. */
  readonly isNeverCached?: boolean;
  /** How soon to ask again, or false. */
  readonly repeatsAfterMs?: (reply: Reply | undefined) => number | false;
}

function useRead<Reply>(
  question: readonly unknown[],
  read: () => Promise<Reply>,
  { enabled = true, keepsLast = false, isNeverCached = false, repeatsAfterMs }: ReadOptions<Reply>,
): UseQueryResult<Reply> {
  return useQuery<Reply>({
    queryKey: [JSON.stringify(question)],
    queryFn: read,
    enabled,
    placeholderData: keepsLast ? keepPreviousData : undefined,
    refetchOnMount: isNeverCached ? 'always' : true,
    refetchInterval: ({ state }) => repeatsAfterMs?.(state.data) ?? false,
  });
}

/** Calls an operation that changes nothing. */
export function useCall<Op extends Operation>(
  operation: Op,
  ids: IdsOf<Op>,
  parts: RequestParts<Op> = {},
  options: ReadOptions<ReplyOf<Op>> = {},
): UseQueryResult<ReplyOf<Op>> {
  const { client } = useSession();
  return useRead([operation.id, ids, parts], () => client.call(operation, ids, parts), options);
}

/** All items of a list that is known to be short. */
export function useList<Path extends string, Item, Narrowing>(
  operation: ListOperation<Path, Item, Narrowing>,
  ids: PathIds<Path>,
  query: string | Draft<Pick<ListQuery, 'status' | 'filter' | 'orderBy'> & Narrowing> = '',
  options: ReadOptions<Item[]> = {},
): UseQueryResult<Item[]> {
  const { client } = useSession();
  return useRead(['all', operation.id, ids, query], () => client.list(operation, ids, query), options);
}

export type PageQuery<Narrowing> = Draft<Omit<ListQuery, 'result'> & Narrowing>;

export function usePage<Path extends string, Item, Narrowing>(
  operation: ListOperation<Path, Item, Narrowing>,
  ids: PathIds<Path>,
  query: PageQuery<Narrowing>,
  options: ReadOptions<Page<Item>> = {},
): UseQueryResult<Page<Item>> {
  const { client } = useSession();
  return useRead(['page', operation.id, ids, query], () => client.page(operation, ids, query), options);
}

export function announce(message: string): void {
  notifications.show({ color: 'teal', message, role: 'status' });
}

/** It stays on the screen until it is closed. */
export function announceNotice(message: string): void {
  notifications.show({ color: 'yellow', message, autoClose: false });
}

export function announceFault(error: Error): void {
  notifications.show({ color: 'red', title: 'That did not work', message: error.message, autoClose: false });
}

interface ChangeOptions<Result> {
  readonly onDone?: (result: Result) => void;
  readonly onError?: (error: Error) => void;
}

/** Work that changes stored data. Everything is read again afterwards, since a change can show anywhere. */
export function useChange<Result, Input = void>(
  work: (input: Input) => Promise<Result>,
  { onDone, onError }: ChangeOptions<Result> = {},
): UseMutationResult<Result, Error, Input> {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: work,
    onSuccess(result) {
      queries.removeQueries({ type: 'inactive' });
      onDone?.(result);
    },
    onError,
    onSettled: () => void queries.invalidateQueries(),
  });
}
