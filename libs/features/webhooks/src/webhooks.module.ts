import { Module } from '@nestjs/common';
import { resourceController, Store } from '@wagewright/resources';
import { WebhookDispatcher } from './webhook-dispatcher';
import { webhookMessageStore, webhookStore } from './stores';
import { WebhooksController } from './webhooks.controller';

const stores: Store[] = [webhookStore, webhookMessageStore];

@Module({ controllers: [...stores.map(resourceController), WebhooksController], providers: [WebhookDispatcher] })
export class WebhooksModule {}
