import { rm } from 'node:fs/promises';
import { API_KEY, apiAt, eventually, startCommand, temporaryFolder } from '@wagewright/testing';

/** Runs `wagewright demo` on a data folder of its own. */
export async function startDemo() {
  const folder = await temporaryFolder();
  const demo = startCommand(['demo', '--port', '0', '--data', folder], { WAGEWRIGHT_API_KEY: API_KEY });
  const [, url, password] = await eventually(() => {
    if (demo.child.exitCode !== null) throw new Error(`The demo did not start:\n${demo.output.stderr}`);
    return /ready at (\S+)[^]*user sample-clerk, password (\S+)[^]*Ctrl-C/.exec(demo.output.stdout);
  });
  async function stop() {
    demo.child.kill('SIGINT');
    await demo.ended;
    await rm(folder, { recursive: true, force: true });
  }
  return { api: apiAt(url), password, stop };
}
