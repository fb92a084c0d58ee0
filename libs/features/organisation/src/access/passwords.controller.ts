import { Controller } from '@nestjs/common';
import { passwords, type User } from '@wagewright/contracts';
import { type Command, Handles } from '@wagewright/platform';
import { PasswordsService } from './passwords.service';

@Controller()
export class PasswordsController {
  constructor(private readonly passwords: PasswordsService) {}

  @Handles(passwords.test)
  test(command: Command<typeof passwords.test>): Promise<void> {
    return this.passwords.test(command);
  }

  @Handles(passwords.change)
  change(command: Command<typeof passwords.change>): Promise<User | false> {
    return this.passwords.change(command);
  }

  @Handles(passwords.remove)
  remove(command: Command<typeof passwords.remove>): Promise<void> {
    return this.passwords.remove(command);
  }
}
