import { Injectable } from '@nestjs/common';
import { Dependencies, Log, Settings, type WorkItem, WorkQueue } from '@wagewright/platform';

/** Only ids go on the queue. Each step finds in Postgres whether it is still to do. */
export type JobStep =
  | { readonly kind: 'start' | 'finish'; readonly jobId: number }
  | { readonly kind: 'batch'; readonly jobId: number; readonly position: number }
  | { readonly kind: 'sequence'; readonly sequenceId: number };

function toWorkItem(step: JobStep): WorkItem<JobStep> {
  // Early batches go first, so a small job passes the many late batches of a large one.
  const priority = step.kind === 'batch' ? step.position + 2 : 1;
  return { key: Object.values(step).join('-'), work: step, priority };
}

@Injectable()
export class JobSteps extends WorkQueue<JobStep> {
  constructor(
    settings: Settings,
    private readonly faults: Log,
    dependencies: Dependencies,
  ) {
    super('payrun-steps', settings, faults, dependencies);
  }

  /** Call it once the steps' rows are committed. If the queue fails, the reconciler makes up for it. */
  async request(steps: readonly JobStep[]): Promise<void> {
    await this.add(steps.map(toWorkItem)).catch((error: unknown) =>
      this.faults.fault('Steps could not be queued', error),
    );
  }
}
