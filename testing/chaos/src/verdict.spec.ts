import { judgeRound } from './verdict';

const expected = { status: 'Complete', digest: 'undisturbed' };
const planned = [
  { name: 'first', atPercent: 40 },
  { name: 'second', atPercent: 70 },
];

it.each([
  { when: 'one fault was in time', late: [1], moments: [[40, 70]], failure: null },
  {
    when: 'only the repeat was in time',
    late: [2, 0],
    moments: [
      [40, 70],
      [20, 35],
    ],
    failure: null,
  },
  {
    when: 'no fault ever was in time',
    late: [2, 2, 2],
    moments: [
      [40, 70],
      [20, 35],
      [10, 17],
    ],
    failure: expect.stringContaining("No fault struck before the job's end in 3 attempts"),
  },
  {
    when: 'late faults changed the results',
    late: [2],
    digest: 'changed',
    moments: [[40, 70]],
    failure: expect.stringMatching(/expected .*undisturbed.*\nactual .*changed/),
  },
])('judges a round in which $when', async ({ late, digest = 'undisturbed', moments, failure }) => {
  const played = [];
  const verdict = await judgeRound(planned, expected, async (faults) => {
    played.push(faults.map(({ atPercent }) => atPercent));
    return { outcome: { ...expected, digest }, lateFaults: late[played.length - 1] };
  });
  expect(played).toEqual(moments);
  expect(verdict).toMatchObject({ attempts: moments.length, failure });
});
