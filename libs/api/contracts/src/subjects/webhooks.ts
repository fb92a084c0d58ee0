import { z } from 'zod';
import { operation } from '../api/operation';
import { resource } from '../api/resource';
import { attributes, entity } from '../schema/common';
import { count, defaulted, integer, moment, name, oneOf, optional, required, sparse, text } from '../schema/fields';
import { TENANT, tenants } from './organisation';

export const webhookActions = [
  'None',
  'CaseFunctionRequest',
  'CaseChangeAdded',
  'PayrunFunctionRequest',
  'PayrunJobProcess',
  'PayrunJobFinish',
  'ReportFunctionRequest',
  'TaskChange',
] as const;
export type WebhookAction = (typeof webhookActions)[number];

/** A webhook sends a tenant's data elsewhere. */
const audience = 'administrators';
const audiences = { list: audience, get: audience, create: audience, update: audience, remove: audience } as const;

export const webhookSchema = entity({
  name: required(name),
  receiverAddress: required(text),
  action: defaulted(oneOf(webhookActions), 'None'),
  attributes,
});
export type Webhook = z.output<typeof webhookSchema>;

export const webhooks = resource({
  name: 'Webhook',
  service: 'payrun',
  parent: tenants,
  path: `${TENANT}/webhooks`,
  idName: 'webhookId',
  schema: webhookSchema,
  key: ['name'],
  fixed: ['name'],
  audiences,
});

const WEBHOOK = `${TENANT}/webhooks/{webhookId}`;

export const webhookMessageSchema = entity({
  actionName: required(name),
  receiverAddress: required(text),
  user: optional(name),
  requestDate: required(moment),
  requestMessage: optional(text),
  requestOperation: optional(text),
  responseDate: sparse(moment),
  /** 0 until a receiver has answered. */
  responseStatus: defaulted(integer, 0),
  responseMessage: optional(text),
  /** The server sets these three. A message that a client adds is only a record, and has `None`. */
  delivery: defaulted(oneOf(['None', 'Pending', 'Delivered', 'Failed']), 'None'),
  attemptCount: defaulted(count, 0),
  nextAttempt: optional(moment),
});
export type WebhookMessage = z.output<typeof webhookMessageSchema>;

export const webhookMessages = resource({
  name: 'WebhookMessage',
  service: 'payrun',
  parent: webhooks,
  path: `${WEBHOOK}/messages`,
  idName: 'webhookMessageId',
  schema: webhookMessageSchema,
  key: [],
  fixed: ['delivery', 'attemptCount', 'nextAttempt'],
  audiences,
});

const route = { service: 'payrun', audience } as const;

export const webhookDelivery = {
  getSecret: operation({
    ...route,
    id: 'GetWebhookSecret',
    summary: "Read the secret that signs a webhook's messages",
    method: 'GET',
    path: `${WEBHOOK}/secret`,
    isRead: false,
    reply: required(text),
  }),
  renewSecret: operation({
    ...route,
    id: 'RenewWebhookSecret',
    summary: "Replace the secret that signs a webhook's messages",
    method: 'POST',
    path: `${WEBHOOK}/secret`,
    reply: required(text),
  }),
  resend: operation({
    ...route,
    id: 'ResendWebhookMessage',
    summary: 'Deliver a message again',
    method: 'POST',
    path: `${WEBHOOK}/messages/{webhookMessageId}/resend`,
  }),
};
