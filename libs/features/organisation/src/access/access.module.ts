import { Module } from '@nestjs/common';
import { ApiKeysController } from './api-keys.controller';
import { PasswordCheck } from './password-check';
import { PasswordsController } from './passwords.controller';
import { SessionsController } from './sessions.controller';

@Module({ controllers: [ApiKeysController, SessionsController, PasswordsController], providers: [PasswordCheck] })
export class AccessModule {}
