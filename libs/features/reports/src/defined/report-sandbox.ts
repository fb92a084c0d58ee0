import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Log, Settings } from '@wagewright/platform';
import { Sandbox } from '@wagewright/sandbox';

const FUNCTIONS_AT_ONCE = 2;

/** Reports have children of their own: a function waits for queries, which may need one of the platform's. */
@Injectable()
export class ReportSandbox extends Sandbox implements OnApplicationShutdown {
  constructor(settings: Settings, log: Log) {
    super({
      childCount: FUNCTIONS_AT_ONCE,
      ruleTimeoutMs: settings.ruleTimeoutMs,
      memoryLimitMb: settings.ruleMemoryMb,
      programFolder: settings.programFolder,
      slowRuleMs: settings.slowRuleMs,
      onSlowRule: (rule) => log.requested('A rule was slow', rule),
    });
  }

  onApplicationShutdown(): Promise<void> {
    return this.close();
  }
}
