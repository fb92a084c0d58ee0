import { createHash, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ApiError } from '@wagewright/contracts';
import { requireSetting, Settings } from '@wagewright/platform';

function digestOf(key: string): Buffer {
  return createHash('sha256').update(key).digest();
}

/** The administrator's key. */
@Injectable()
export class ApiKey {
  private readonly digest: Buffer;

  constructor(settings: Settings) {
    this.digest = digestOf(requireSetting('WAGEWRIGHT_API_KEY', settings.apiKey));
  }

  check(header: string | string[] | undefined): void {
    if (typeof header !== 'string') throw new ApiError(401, 'Send the API key in the header Api-Key');
    if (!timingSafeEqual(digestOf(header), this.digest)) throw new ApiError(401, 'The API key is wrong');
  }
}
