import { Controller, type Type } from '@nestjs/common';
import { pings, type ServiceName } from '@wagewright/contracts';
import { Database, sql } from '@wagewright/database';
import { Handles } from './handles';

/** Answers the gateway's readiness check for one service. */
export function pingController(service: ServiceName): Type {
  @Controller()
  class PingController {
    constructor(private readonly database: Database) {}

    @Handles(pings[service])
    async ping(): Promise<void> {
      await this.database.rows(sql`SELECT 1`);
    }
  }
  return PingController;
}
