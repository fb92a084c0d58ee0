import type { Decimal, Instant } from '@wagewright/values';
import type { z } from 'zod';
import { limits } from '../limits';
import { object } from '../schema/fields';

export type ServiceName = 'case' | 'regulation' | 'payrun' | 'report' | 'premium';

type IdNames<Path extends string> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | IdNames<Rest> : never;

/** The ids in a path, such as `{ tenantId: 1 }`. One whose name ends in `Name` is text. */
export type PathIds<Path extends string> = {
  readonly [Name in IdNames<Path>]: Name extends `${string}Name` ? string : number;
};

/** Who may call an operation. Each level includes those before it. */
export const audiences = [
  /** Only a credential for all tenants. */
  'platform',
  /** Also a tenant's keys, tokens and administrators. */
  'administrators',
  /** Also its payroll users. */
  'staff',
  /** Also its employee users, each for their own data. */
  'employees',
  /** No credential is needed, since the body holds one. */
  'anyone',
] as const;
export type Audience = (typeof audiences)[number];

/** One route of the REST API and, at once, the bus subject of the service that answers it. */
export interface Operation<Path extends string = string, Query = unknown, Body = unknown, Reply = unknown> {
  readonly id: string;
  readonly summary: string;
  readonly service: ServiceName | 'gateway';
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  readonly path: Path;
  readonly query: z.ZodType<Query>;
  readonly body: z.ZodType<Body> | null;
  /** The handler gets the body as the text of a JSON or YAML file; `body` only describes it. */
  readonly takesFile: boolean;
  readonly maxBodyBytes: number;
  /** Its time grows with the data, so the gateway waits longer for the answer. */
  readonly isLongRunning: boolean;
  readonly reply: z.ZodType<Reply> | null;
  /** It answers with a file, and not with JSON that `reply` describes. */
  readonly sendsDocument: boolean;
  readonly status: number;
  readonly audience: Audience;
  /** It changes nothing and gives no secret away, so a read-only credential may call it. */
  readonly isRead: boolean;
}

/** What a caller may send for a value: any part left out, amounts and dates also as text. */
export type Draft<Value> = Value extends Decimal | Instant
  ? Value | string
  : Value extends readonly (infer Item)[]
    ? readonly Draft<Item>[]
    : Value extends object
      ? { readonly [Key in keyof Value]?: Draft<Value[Key]> }
      : Value;

export type IdsOf<Op extends Operation> = PathIds<Op['path']>;
export type QueryOf<Op extends Operation> = z.output<Op['query']>;
export type BodyOf<Op extends Operation> = z.output<NonNullable<Op['body']>>;
export type ReplyOf<Op extends Operation> = z.output<NonNullable<Op['reply']>>;

type Declaration<Path extends string, Query, Body, Reply> = Pick<
  Operation<Path>,
  'id' | 'summary' | 'service' | 'method' | 'path'
> &
  Partial<Operation<Path, Query, Body, Reply>>;

export function operation<Path extends string, Query = object, Body = undefined, Reply = undefined>(
  declaration: Declaration<Path, Query, Body, Reply>,
): Operation<Path, Query, Body, Reply> {
  const noQuery = object({}) as z.ZodType as z.ZodType<Query>;
  return {
    query: noQuery,
    body: null,
    takesFile: false,
    maxBodyBytes: limits.bodyBytes,
    isLongRunning: false,
    reply: null,
    sendsDocument: false,
    status: 200,
    audience: declaration.path.includes('{tenantId}') ? 'staff' : 'platform',
    isRead: declaration.method === 'GET',
    ...declaration,
  };
}

export function subjectOf({ service, id }: Operation): string {
  return `wagewright.${service}.${id}`;
}

export function idNamesOf(path: string): string[] {
  return Array.from(path.matchAll(/\{(\w+)\}/g), ([, name = '']) => name);
}
