// A program for tests to signal and kill. It prints one line of JSON once it holds what it was asked to start.
import { once } from 'node:events';
import { lockDataFolder, startPostgres, stopOnSignals, superviseProcess } from '../index';

const [scenario, folder] = process.argv.slice(2) as [string, string];

const service = `
  const [name, folder, delay] = process.argv.slice(1);
  const note = () => require('fs').appendFileSync(folder + '/stopped', name + ' ');
  process.on('SIGTERM', () => name === 'deaf' || setTimeout(() => { note(); process.exit(); }, Number(delay)));
  setInterval(() => {}, 1000);
  console.log('ready');`;

async function startService(name: string, delayMs: number) {
  const { child } = superviseProcess(process.execPath, ['-e', service, name, folder, String(delayMs)], {
    stdio: ['ignore', 'pipe', 'ignore'],
    stopTimeoutMs: name === 'deaf' ? 300 : 60_000,
  });
  await once(child.stdout!, 'data');
  return child.pid;
}

const scenarios: Record<string, () => Promise<object>> = {
  services: async () => ({ pids: [await startService('database', 0), await startService('gateway', 300)] }),
  deaf: async () => ({ pids: [await startService('deaf', 0)] }),
  postgres: async () => ({ url: (await startPostgres({ dataFolder: folder })).url }),
  lock: () => lockDataFolder(folder).then(() => ({})),
};

stopOnSignals();
setInterval(() => {}, 1000);
console.log(JSON.stringify(await scenarios[scenario]!()));
