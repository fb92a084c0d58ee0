// The measured platform. It has a process of its own, so that the benchmark's work and memory do not count.
import type { LocalPlatformProgram } from '@wagewright/contracts';

const [dataFolder = '', mode] = process.argv.slice(2);
const program = (await import(new URL('local-platform.js', import.meta.url).href)) as LocalPlatformProgram;
const options = { dataFolder, host: '127.0.0.1', port: 0, mayMovePort: true, cluster: mode === 'cluster' };
const platform = await program.startLocalPlatform(options);

const stop = (): void => void platform.stop().then(() => process.exit(0));
process.on('disconnect', stop).on('SIGINT', stop);
process.send?.({ url: platform.url, apiKey: platform.apiKey, databaseUrl: platform.databaseUrl });
