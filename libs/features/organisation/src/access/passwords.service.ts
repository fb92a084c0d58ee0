import { Injectable } from '@nestjs/common';
import { ApiError, passwords, type User } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Caller, type Command, isAdministrator } from '@wagewright/platform';
import { now } from '@wagewright/utilities';
import { tenantStore, userStore } from '../stores';
import { type Account, PasswordCheck } from './password-check';
import { checkNewPassword, hashPassword } from './password-hash';

type UserIds = Readonly<Record<'tenantId' | 'userId', number>>;

@Injectable()
export class PasswordsService {
  constructor(
    private readonly database: Database,
    private readonly check: PasswordCheck,
  ) {}

  async test({ caller, ids, body }: Command<typeof passwords.test>): Promise<void> {
    const { account } = await this.find(ids);
    if (!(await this.check.passes(caller, account, body))) throw new ApiError(400, 'The password is wrong');
  }

  async change({ caller, ids, body }: Command<typeof passwords.change>): Promise<User | false> {
    if (!isAdministrator(caller) && caller.user?.id !== ids.userId)
      throw new ApiError(403, "Only an administrator sets another's password");
    const { user, account } = await this.find(ids);
    if (!body.newPassword?.trim()) return false;
    checkNewPassword(body.newPassword);
    if (user.passwordAvailable && !(await this.check.passes(caller, account, body.existingPassword ?? ''))) {
      throw new ApiError(400, 'The existing password is wrong');
    }
    await this.replace(caller, user, await hashPassword(body.newPassword));
    return userStore.get(this.database, ids, user.id);
  }

  async remove({ caller, ids }: Command<typeof passwords.remove>): Promise<void> {
    const { user, account } = await this.find(ids);
    await this.replace(caller, user, null);
    await this.check.unlock(account);
  }

  private async find(ids: UserIds): Promise<{ user: User; account: Account }> {
    const user = await userStore.get(this.database, ids, ids.userId);
    const tenant = await tenantStore.get(this.database, {}, ids.tenantId);
    return { user, account: { tenantIdentifier: tenant.identifier, userIdentifier: user.identifier } };
  }

  /** Whoever knew the old password is signed out, except the caller. */
  private replace(caller: Caller, { id: userId, passwordAvailable }: User, hash: string | null): Promise<void> {
    return this.database.transaction(async ({ prisma }) => {
      const data = { passwordAvailable: hash !== null, updated: now().ticks };
      const { count } = await prisma.user.updateMany({ where: { id: userId, passwordAvailable }, data });
      if (count === 0) throw new ApiError(409, 'Another request changed the password; try again');
      await prisma.userPassword.deleteMany({ where: { userId } });
      if (hash !== null) await prisma.userPassword.create({ data: { userId, hash } });
      await prisma.userSession.deleteMany({ where: { userId, hash: { not: caller.user?.sessionHash ?? '' } } });
    });
  }
}
