import { Controller } from '@nestjs/common';
import { sessions, type UserSession } from '@wagewright/contracts';
import { type Command, Handles } from '@wagewright/platform';
import type { Handled } from '@wagewright/resources';
import { SessionsService } from './sessions.service';

@Controller()
export class SessionsController {
  constructor(private readonly sessions: SessionsService) {}

  @Handles(sessions.signIn)
  signIn(command: Command<typeof sessions.signIn>): Handled<typeof sessions.signIn> {
    return this.sessions.signIn(command);
  }

  @Handles(sessions.get)
  get(command: Command): Promise<UserSession> {
    return this.sessions.get(command);
  }

  @Handles(sessions.signOut)
  signOut(command: Command): Promise<void> {
    return this.sessions.signOut(command);
  }
}
