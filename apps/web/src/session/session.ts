import type { Client } from '@wagewright/client';
import {
  administration,
  ApiError,
  type Audience,
  audiences,
  type Operation,
  sessions,
  type UserSession,
} from '@wagewright/contracts';
import { createContext, use } from 'react';

interface Identity {
  readonly audience: Audience;
  /** Null for an API key. */
  readonly signedIn: UserSession | null;
}

export interface Session extends Identity {
  readonly client: Client;
  signOut(): void;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('Nobody is signed in');
  return session;
}

/** Only decides what is offered. The server checks each request. */
export function mayCall({ audience }: Identity, operation: Operation): boolean {
  return audiences.indexOf(audience) <= audiences.indexOf(operation.audience);
}

export async function identityOfUser(client: Client): Promise<Identity> {
  const signedIn = await client.call(sessions.get, {});
  const { userType } = signedIn.user;
  if (userType === 'Employee') return { audience: 'employees', signedIn };
  return { audience: userType === 'User' ? 'staff' : 'administrators', signedIn };
}

export async function identityOfKey(client: Client): Promise<Identity> {
  try {
    await client.call(administration.getInformation, {});
    return { audience: 'platform', signedIn: null };
  } catch (error) {
    if (error instanceof ApiError && error.status === 403) return { audience: 'administrators', signedIn: null };
    throw error;
  }
}
