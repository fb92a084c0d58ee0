import { fork } from 'node:child_process';
import path from 'node:path';
import { ApiError } from '@wagewright/contracts';
import type { DocumentOutcome, DocumentTask, MadeDocument } from './protocol';

const MEMORY_MB = 2048;
const MAX_REFUSAL_LENGTH = 2000;

/** Runs a task in a new process that has no environment, and so no credentials. */
export async function runInChild(programFolder: string, task: DocumentTask, timeoutMs: number): Promise<MadeDocument> {
  const child = fork(path.join(programFolder, 'document-child.js'), {
    env: {},
    execArgv: [`--max-old-space-size=${MEMORY_MB}`, '--experimental-wasm-jspi'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const { promise, resolve, reject } = Promise.withResolvers<DocumentOutcome>();
  const stop = (): boolean => child.kill('SIGKILL');
  const timer = setTimeout(
    () => resolve({ refusal: `Making the document was stopped after ${timeoutMs / 1000} s` }),
    timeoutMs,
  );
  // A busy child would not notice that its parent has gone.
  process.once('exit', stop);
  child.once('message', (outcome) => resolve(outcome as DocumentOutcome));
  child.once('exit', () =>
    resolve({ refusal: 'Making the document ended early, most likely for lack of memory; ask for less at a time' }),
  );
  child.on('error', reject);
  child.send(task);
  try {
    const outcome = await promise;
    if ('refusal' in outcome) throw new ApiError(422, outcome.refusal.slice(0, MAX_REFUSAL_LENGTH));
    return outcome;
  } finally {
    clearTimeout(timer);
    process.off('exit', stop);
    stop();
  }
}
