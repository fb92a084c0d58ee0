import { Module } from '@nestjs/common';
import { ApiKeysController } from './api-keys.controller';
import { PasswordCheck } from './password-check';
import { PasswordsController } from './passwords.controller';
import { PasswordsService } from './passwords.service';
import { SessionsController } from './sessions.controller';
import { SessionsService } from './sessions.service';

@Module({
  controllers: [ApiKeysController, SessionsController, PasswordsController],
  providers: [SessionsService, PasswordsService, PasswordCheck],
})
export class AccessModule {}
