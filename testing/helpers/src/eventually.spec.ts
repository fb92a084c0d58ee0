import { eventually } from './eventually';

it('gives the first answer', async () => {
  const answers = [null, false, 'ready', 'later'];
  expect(await eventually(() => answers.shift())).toBe('ready');
});

it('names what it waited for, also when the question itself hangs', async () => {
  const waiting = eventually(() => new Promise(() => {}), { what: 'the end of job 7', timeoutMs: 50 });
  await expect(waiting).rejects.toThrow('Waited 0.05 s in vain for the end of job 7');
});

it('quotes a question that has no name', async () => {
  const requests = [];
  await expect(eventually(() => requests.length > 4, { timeoutMs: 50 })).rejects.toThrow(/requests\.length > 4/);
});

it("passes on the question's own error", async () => {
  await expect(eventually(() => Promise.reject(new Error('It has ended')))).rejects.toThrow('It has ended');
});
