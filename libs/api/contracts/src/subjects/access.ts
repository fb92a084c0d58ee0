import { z } from 'zod';
import { listOperation } from '../api/list';
import { operation } from '../api/operation';
import { entity } from '../schema/common';
import { count, defaulted, flag, id, moment, name, object, optional, required, text } from '../schema/fields';
import { TENANT, userSchema } from './organisation';

/** A revoked key is `Inactive`. */
export const apiKeySchema = entity({
  name: required(name),
  /** Null is all tenants. */
  tenantId: optional(id),
  readOnly: defaulted(flag, false),
  /** The key's last characters, to tell it from others. */
  hint: optional(name),
});
export type ApiKey = z.output<typeof apiKeySchema>;

/** The only answer that holds the key itself. */
export const newApiKeySchema = apiKeySchema.extend({ key: required(text) });
export type NewApiKey = z.output<typeof newApiKeySchema>;

const service = 'case';
const KEYS = '/api/admin/keys';

export const apiKeys = {
  list: listOperation({ id: 'QueryApiKeys', summary: 'List API keys', service, path: KEYS, item: apiKeySchema }),
  create: operation({
    id: 'CreateApiKey',
    summary: 'Make an API key, for all tenants or for one',
    service,
    method: 'POST',
    path: KEYS,
    // An id of 0 is refused here, since reading it as none would make a key for all tenants.
    body: object({ name: required(name), tenantId: optional(count), readOnly: defaulted(flag, false) }).strict(),
    reply: newApiKeySchema,
    status: 201,
  }),
  revoke: operation({
    id: 'RevokeApiKey',
    summary: 'Revoke an API key',
    service,
    method: 'DELETE',
    path: `${KEYS}/{keyId}`,
  }),
};

export const sessionSchema = object({
  tenantId: required(id),
  user: userSchema,
  /** The employee whom a user of the type `Employee` may see. */
  employeeId: optional(id),
  expires: required(moment),
});
export type UserSession = z.output<typeof sessionSchema>;

const SESSIONS = '/api/sessions';

export const sessions = {
  signIn: operation({
    id: 'SignIn',
    summary: "Exchange a user's password for a bearer token",
    service,
    method: 'POST',
    path: SESSIONS,
    audience: 'anyone',
    maxBodyBytes: 4096,
    body: object({ tenantIdentifier: required(name), userIdentifier: required(name), password: required(text) }),
    reply: sessionSchema.extend({ token: required(text) }),
  }),
  get: operation({
    id: 'GetSession',
    summary: 'Read who is signed in',
    service,
    method: 'GET',
    path: `${SESSIONS}/current`,
    audience: 'employees',
    reply: sessionSchema,
  }),
  signOut: operation({
    id: 'SignOut',
    summary: 'End the session',
    service,
    method: 'DELETE',
    path: `${SESSIONS}/current`,
    audience: 'employees',
  }),
};

const PASSWORD = `${TENANT}/users/{userId}/password`;

export const passwords = {
  test: operation({
    id: 'TestUserPassword',
    summary: "Answer 200 if this is the user's password, else 400",
    service,
    method: 'POST',
    path: PASSWORD,
    audience: 'administrators',
    body: required(text),
  }),
  change: operation({
    id: 'UpdateUserPassword',
    summary: "Set a user's first password, or change it",
    service,
    method: 'PUT',
    path: PASSWORD,
    audience: 'employees',
    body: object({ existingPassword: optional(text), newPassword: optional(text) }),
    reply: z.union([userSchema, z.literal(false)]),
  }),
  remove: operation({
    id: 'DeleteUserPassword',
    summary: "Remove a forgotten password, and end the user's sessions",
    service,
    method: 'DELETE',
    path: PASSWORD,
    audience: 'administrators',
  }),
};
