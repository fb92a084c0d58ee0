import { Injectable } from '@nestjs/common';
import { ApiError, sessions, type UserSession } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Caller, type Command, Settings } from '@wagewright/platform';
import type { Handled } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { TICKS_PER_MILLISECOND } from '@wagewright/values';
import { PasswordCheck } from './password-check';
import { hashSecret, newSessionToken } from './secrets';
import { readUserSession } from './user-sessions';

const REFUSAL = 'The tenant, the user or the password is wrong';

function sessionHashOf({ user }: Caller): string {
  if (!user) throw new ApiError(400, 'Only a user who has signed in has a session');
  return user.sessionHash;
}

@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly check: PasswordCheck,
    private readonly settings: Settings,
  ) {}

  async signIn({ caller, body }: Command<typeof sessions.signIn>): Handled<typeof sessions.signIn> {
    const { prisma } = this.database;
    if (!(await this.check.passes(caller, body, body.password))) throw new ApiError(401, REFUSAL);
    const user = await prisma.user.findFirst({
      where: { identifier: body.userIdentifier, tenant: { identifier: body.tenantIdentifier } },
      select: { id: true },
    });
    if (!user) throw new ApiError(401, REFUSAL);

    const token = newSessionToken();
    const hash = hashSecret(token);
    const { ticks } = now();
    await prisma.userSession.deleteMany({ where: { userId: user.id, expires: { lte: ticks } } });
    await prisma.userSession.create({
      data: { hash, userId: user.id, expires: ticks + BigInt(this.settings.sessionMs) * TICKS_PER_MILLISECOND },
    });
    const session = await readUserSession(this.database, hash);
    if (session) return { ...session, token };
    await prisma.userSession.deleteMany({ where: { hash } });
    throw new ApiError(401, REFUSAL);
  }

  async get({ caller }: Command): Promise<UserSession> {
    const session = await readUserSession(this.database, sessionHashOf(caller));
    if (!session) throw new ApiError(401, 'The session has ended');
    return session;
  }

  async signOut({ caller }: Command): Promise<void> {
    await this.database.prisma.userSession.deleteMany({ where: { hash: sessionHashOf(caller) } });
  }
}
