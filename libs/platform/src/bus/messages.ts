/** Who asks. It comes from the credential, and the service that holds the data checks it. */
export interface Caller {
  /** The identifier of the one tenant that the caller may reach, or null for all. */
  readonly tenantIdentifier: string | null;
}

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
  /** The id of what a 201 or 202 made. */
  readonly createdId?: number;
}

/** What really crosses the bus: a small message itself, a large one by its id. */
export type Packet<Message> = { readonly message: Message } | { readonly parcelId: string };

/** NATS's default limit, which the in-process bus keeps too. */
export const MAX_PACKET_BYTES = 1024 * 1024;
