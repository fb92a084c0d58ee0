import type { Action } from './plan/plan';

export interface Shrinking {
  /** Whether these actions still fail as the whole list did. */
  stillFails(actions: Action[]): Promise<boolean>;
  hasTimeLeft(): boolean;
  /** Whom the failure is about. */
  readonly employee?: string;
}

/** Removes ever smaller runs of actions, for as long as the rest still fails. Late ones go first, which shortens the year. */
export async function shrink(all: Action[], { stillFails, hasTimeLeft, employee }: Shrinking): Promise<Action[]> {
  let actions = all;
  const keepIfFailing = async (fewer: Action[]): Promise<boolean> => {
    const fails = fewer.length > 0 && fewer.length < actions.length && hasTimeLeft() && (await stillFails(fewer));
    if (fails) actions = fewer;
    return fails;
  };

  // Two guesses that mostly hold: the other employees do not matter, and neither does the way that regular jobs were paid.
  if (employee)
    await keepIfFailing(actions.filter((action) => !('employee' in action) || action.employee === employee));
  await keepIfFailing(actions.filter((action) => action.type !== 'regular job' || action.draft));

  for (let size = Math.ceil(actions.length / 2); hasTimeLeft(); size = Math.ceil(size / 2)) {
    const lengthBefore = actions.length;
    for (let end = actions.length; end > 0; end -= size) {
      const start = Math.max(end - size, 0);
      await keepIfFailing(actions.toSpliced(start, end - start));
    }
    if (size === 1 && actions.length === lengthBefore) break;
  }
  return actions;
}
