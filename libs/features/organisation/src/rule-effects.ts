import type { Log, Task } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import { type Effects, fromJsonText, fromTicks, type User } from '@wagewright/engine';
import { unsaved } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { logStore, taskStore } from './stores';

/** Stores the log entries and tasks that rules left, in the transaction of the work that ran them. */
export async function recordEffects(
  transaction: Transaction,
  tenantId: number,
  user: User,
  effects: readonly Effects[],
): Promise<void> {
  const context = { transaction, ids: { tenantId }, now: now() };
  const logs = effects
    .flatMap((effect) => effect.logs)
    .map((entry): Log => ({ ...unsaved, ...entry, user: user.identifier }));
  const tasks = effects
    .flatMap((effect) => effect.tasks)
    .map((task): Task => ({
      ...unsaved,
      ...task,
      nameLocalizations: null,
      scheduled: fromTicks(task.scheduled),
      scheduledUserId: user.id,
      completed: null,
      completedUserId: null,
      attributes: fromJsonText(task.attributes),
    }));
  await logStore.insert(context, logs);
  await taskStore.insert(context, tasks);
}
