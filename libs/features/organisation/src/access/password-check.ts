import { Injectable } from '@nestjs/common';
import { Database } from '@wagewright/database';
import { type Caller, RateWindows } from '@wagewright/platform';
import { contentHash } from '@wagewright/utilities';
import { matchesHash } from './password-hash';

const WINDOW_SECONDS = 15 * 60;
const PER_ACCOUNT = { permits: 5, windowSeconds: WINDOW_SECONDS };
const PER_ADDRESS = { permits: 50, windowSeconds: WINDOW_SECONDS };
const THROTTLED = 'There have been too many wrong passwords';

/** By name, so that an account that does not exist is throttled like one that does. */
export interface Account {
  readonly tenantIdentifier: string;
  readonly userIdentifier: string;
}

function lockoutKey({ tenantIdentifier, userIdentifier }: Account): string {
  return `account ${contentHash(JSON.stringify([tenantIdentifier, userIdentifier]))}`;
}

/** The only way to try a password. An attempt counts before it is checked, so that many at once gain nothing. */
@Injectable()
export class PasswordCheck {
  constructor(
    private readonly database: Database,
    private readonly windows: RateWindows,
  ) {}

  async passes({ address }: Caller, account: Account, password: string): Promise<boolean> {
    const addressKey = `sign-in ${address}`;
    await this.windows.take(addressKey, PER_ADDRESS, THROTTLED);
    await this.windows.take(lockoutKey(account), PER_ACCOUNT, THROTTLED);
    const stored = await this.database.prisma.userPassword.findFirst({
      where: { user: { identifier: account.userIdentifier, tenant: { identifier: account.tenantIdentifier } } },
    });
    if (!(await matchesHash(password, stored?.hash ?? null))) return false;
    await this.unlock(account);
    await this.windows.giveBack(addressKey);
    return true;
  }

  unlock(account: Account): Promise<void> {
    return this.windows.reset(lockoutKey(account));
  }
}
