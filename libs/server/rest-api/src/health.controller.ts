import { Controller, Get, Res } from '@nestjs/common';
import { instanceHeader, type Operation, pings } from '@wagewright/contracts';
import { Bus, platformCaller, Settings } from '@wagewright/platform';
import type { FastifyReply } from 'fastify';

const PING_TIMEOUT_MS = 5000;

@Controller('health')
export class HealthController {
  constructor(
    private readonly bus: Bus,
    private readonly settings: Settings,
  ) {}

  @Get('live')
  live(): { status: string } {
    return { status: 'live' };
  }

  /** Ready means that each service answers and reaches the database. */
  @Get('ready')
  async ready(@Res({ passthrough: true }) reply: FastifyReply): Promise<{ status: string; waitingFor: string[] }> {
    const unready = await Promise.all(
      Object.values(pings).map(async (ping) => ((await this.answers(ping)) ? [] : [ping.service])),
    );
    const waitingFor = unready.flat();
    reply.status(waitingFor.length === 0 ? 200 : 503);
    if (this.settings.instance !== null) reply.header(instanceHeader, this.settings.instance);
    return { status: waitingFor.length === 0 ? 'ready' : 'unready', waitingFor };
  }

  private answers(ping: Operation): Promise<boolean> {
    const request = { caller: platformCaller, ids: {}, query: {}, body: null, bodyFormat: 'json' } as const;
    return this.bus.request(ping, request, PING_TIMEOUT_MS).then(
      ({ status }) => status === 200,
      () => false,
    );
  }
}
