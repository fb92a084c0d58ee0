import { useWindowEvent } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import { MutationCache, QueryCache, QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { Client, type Credential } from '@wagewright/client';
import { ApiError, sessions } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { Loaded } from '../ui/loaded';
import { keepCredential, keptCredential } from './credential';
import { identityOfKey, identityOfUser, SessionContext } from './session';
import { SignInPage } from './sign-in-page';

const IDENTITY = ['identity'];
const FRESH_MS = 5000;

function isRefused(error: unknown): boolean {
  return error instanceof ApiError && error.status === 401;
}

/** An unknown tenant answers 401 too, so only the question who is signed in tells that a session has ended. */
function newQueryClient(onSessionEnd: () => void): QueryClient {
  const check = (error: unknown, key?: readonly unknown[]): void => {
    if (!isRefused(error)) return;
    if (key?.[0] === IDENTITY[0]) onSessionEnd();
    else void queries.invalidateQueries({ queryKey: IDENTITY });
  };
  const queries: QueryClient = new QueryClient({
    queryCache: new QueryCache({ onError: (error, query) => check(error, query.queryKey) }),
    mutationCache: new MutationCache({ onError: (error) => check(error) }),
    defaultOptions: {
      // A platform on this machine answers without a network.
      queries: { retry: false, staleTime: FRESH_MS, networkMode: 'always' },
      mutations: { networkMode: 'always' },
    },
  });
  return queries;
}

interface SignedInProps {
  readonly credential: NonNullable<Credential>;
  readonly onSignOut: () => void;
  readonly children: ReactNode;
}

function SignedIn({ credential, onSignOut, children }: SignedInProps): ReactNode {
  const [client] = useState(() => new Client(location.origin, credential));
  const isKey = typeof credential === 'string';
  const identity = useQuery({ queryKey: IDENTITY, queryFn: () => (isKey ? identityOfKey : identityOfUser)(client) });
  const signOut = (): void => {
    // Without an answer the token is still forgotten here, and runs out by itself.
    if (!isKey) client.call(sessions.signOut, {}).catch(() => undefined);
    onSignOut();
  };
  return (
    <Loaded query={identity} keepsData>
      {(who) => <SessionContext value={{ ...who, client, signOut }}>{children}</SessionContext>}
    </Loaded>
  );
}

/** Each credential has a cache of its own, so that nothing of one user is left for the next. */
function Cache({ onSessionEnd, children }: { onSessionEnd: () => void; children: ReactNode }): ReactNode {
  const [queries] = useState(() => newQueryClient(onSessionEnd));
  return <QueryClientProvider client={queries}>{children}</QueryClientProvider>;
}

/** Shows the sign-in page until there is a credential. The address stays, so a link leads to its page afterwards. */
export function SessionGate({ children }: { children: ReactNode }): ReactNode {
  const navigate = useNavigate();
  const [credential, setCredential] = useState(keptCredential);
  const [hasEnded, setHasEnded] = useState(false);
  useWindowEvent('storage', () => setCredential(keptCredential()));

  const change = (next: Credential, isEnd = false): void => {
    notifications.clean();
    keepCredential(next);
    setCredential(next);
    setHasEnded(isEnd);
  };
  const signOut = (): void => {
    change(null);
    void navigate('/');
  };
  return (
    <Cache key={JSON.stringify(credential)} onSessionEnd={() => change(null, true)}>
      {credential === null ? (
        <SignInPage hasEnded={hasEnded} onSignIn={change} />
      ) : (
        <SignedIn credential={credential} onSignOut={signOut}>
          {children}
        </SignedIn>
      )}
    </Cache>
  );
}
