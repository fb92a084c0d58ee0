import type { ChildLimits, Position, StopKind } from './protocol';

function describeStop(kind: StopKind, { ruleTimeoutMs, memoryLimitMb }: ChildLimits): string {
  if (kind === 'timeout') return `it ran for more than ${ruleTimeoutMs / 1000} s`;
  return kind === 'memory' ? `it needed more than ${memoryLimitMb} MB of memory` : 'its process ended unexpectedly';
}

/** A task was stopped from outside. */
export class SandboxError extends Error {
  override readonly name = 'SandboxError';
  /** The index of the task's employee or case change. */
  readonly subject: number | null;
  readonly ruleId: number | null;

  constructor(
    readonly kind: StopKind,
    limits: ChildLimits,
    position?: Position,
  ) {
    super(describeStop(kind, limits));
    this.subject = position?.subject ?? null;
    this.ruleId = position?.ruleId ?? null;
  }
}
