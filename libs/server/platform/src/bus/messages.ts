import type { DocumentHead } from '@wagewright/contracts';
import type { UserType } from '@wagewright/values';
import type { TraceCarrier } from '../telemetry/tracing';

export interface SignedInUser {
  readonly id: number;
  readonly identifier: string;
  readonly userType: UserType;
  /** The employee with the same identifier. */
  readonly employeeId: number | null;
  readonly sessionHash: string;
}

/** What a credential stands for. */
export interface Rights {
  /** The one tenant that the caller may reach, or null for all. */
  readonly tenantId: number | null;
  readonly isReadOnly: boolean;
  readonly user: SignedInUser | null;
}

/** Who asks. It comes from the credential, and the service that holds the data checks it. */
export interface Caller extends Rights {
  /** The identifier in the header `Auth-Tenant`. */
  readonly claimedTenant: string | null;
  readonly address: string;
  /** By the header `No-Effects`: beyond being read-only, no rule may call a webhook for this request. */
  readonly wantsNoEffects?: boolean;
}

/** For the platform's own questions. */
export const platformCaller: Caller = {
  tenantId: null,
  isReadOnly: true,
  user: null,
  claimedTenant: null,
  address: '',
};

/** A request as it arrived. The service that answers it reads and checks it. */
export interface BusRequest {
  readonly operationId: string;
  readonly caller: Caller;
  readonly ids: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, string | string[]>>;
  readonly body: string | null;
  readonly bodyFormat: 'json' | 'yaml';
}

export interface BusReply {
  readonly status: number;
  /** JSON. */
  readonly body: string | null;
  /** In place of `body`: the parcels that hold a long one, piece by piece. */
  readonly pieceIds?: readonly string[];
  /** With it, the body and each piece are a file's bytes in Base64. */
  readonly document?: DocumentHead;
  /** What the caller should know. It is sent in a header. */
  readonly notices?: readonly string[];
  readonly retryAfterSeconds?: number;
  /** With a 503: the request may have taken effect all the same. */
  readonly isUncertain?: boolean;
  /** The id of what a 201 or 202 made. */
  readonly createdId?: number;
}

/** What really crosses the bus: a small message itself, a large one by its id. */
export type Packet<Message> = { readonly message: Message } | { readonly parcelId: string; readonly seal?: string };

export type TracedPacket = Packet<BusRequest> & { readonly trace?: TraceCarrier };

/** NATS's default limit, which the in-process bus keeps too. */
export const MAX_PACKET_BYTES = 1024 * 1024;
