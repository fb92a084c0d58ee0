import { type Json, parseJson } from '@wagewright/values';
import type { TypeArgument } from '../../dotnet/type-argument';
import { ScriptException } from '../../values/check-digit';
import { fromJson, toJson } from '../../values/plain-values';
import { functionPart } from '../composition';
import { convertLookupText } from '../lookup-text';

/** Asks the tenant's webhook. */
export class Webhooks extends functionPart() {
  invokeWebhook(operation: string, message: unknown): unknown {
    return fromJson(this.webhookReply(operation, message));
  }

  invokeWebhookAs(type: TypeArgument, operation: string, message: unknown): unknown {
    const reply = this.webhookReply(operation, message);
    const isPlain = reply === null || typeof reply === 'string';
    return convertLookupText(this.payroll, type, `webhook ${operation}`, isPlain ? reply : JSON.stringify(reply));
  }

  private webhookReply(operation: string, message: unknown): Json {
    const body = this.payroll.invokeWebhook(operation, toJson(message));
    try {
      return body?.trim() ? parseJson(body) : null;
    } catch {
      throw new ScriptException(`The reply to the webhook call ${operation} is not JSON`);
    }
  }
}
