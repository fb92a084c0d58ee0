import { planSchema } from './plan/plan';
import { formatPlan } from './plan/plan-file';
import { randomPlan } from './plan/random-plan';
import { shrink } from './shrink';

const { actions } = randomPlan(1);

it('leaves only the actions that a failure needs, in their order', async () => {
  const needed = [actions[0], actions[20], actions.at(-3)];
  const stillFails = async (fewer) => needed.every((action) => fewer.includes(action));
  expect(await shrink(actions, { stillFails, hasTimeLeft: () => true, employee: 'sample-2' })).toEqual(needed);
});

it('plays nothing more once the time is up', async () => {
  let trials = 0;
  const fewer = await shrink(actions, { stillFails: async () => ++trials > 0, hasTimeLeft: () => trials < 1 });
  expect([trials, fewer.length < actions.length]).toEqual([1, true]);
});

it('gives each seed one plan, which can be printed and read again', () => {
  for (let seed = 0; seed < 200; seed++)
    expect(planSchema.parse(JSON.parse(formatPlan(randomPlan(seed))))).toEqual(randomPlan(seed));
});
