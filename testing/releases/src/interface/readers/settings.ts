import { mkdtemp, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Checkout, Environment } from '../checkout';
import { type Facts, namesOnly } from '../public-interface';
import type { Platform } from '../../platform';

/** Tells our settings from the other variables and keys that a program and its packages look up. */
const SETTING_NAME =
  /^(?:(?:WAGEWRIGHT|NATS|REDIS|OTEL|XDG)_\w+|DATABASE_URL|PAYROLLAPI[A-Z]+|ALLOWINSECURESSL|(?:PAYROLLSERVERCONFIGURATION|MCPSERVER|APISETTINGS)__\w+)$/;
const UNKNOWN_SETTING = 'PayrollServerConfiguration__NoSuchSetting';

/**
 * Runs before a program, and notes each name that the program looks up: in the environment, or in a `Map`, where the
 * names of .NET are kept to match them in any letter case. It travels as text, so it uses nothing from outside itself.
 */
function traceLookups(file: string): void {
  const names = new Set<string>();
  let listed: string | symbol | null = null;
  process.env = new Proxy(process.env, {
    // A copy of the whole environment asks for each name's descriptor and then its value. That is no lookup.
    getOwnPropertyDescriptor(target, name) {
      listed = name;
      return Reflect.getOwnPropertyDescriptor(target, name);
    },
    get(target, name) {
      if (typeof name === 'string' && name !== listed) names.add(name);
      listed = null;
      return Reflect.get(target, name) as unknown;
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  });
  const get: (this: Map<unknown, unknown>, key: unknown) => unknown = Map.prototype.get;
  Map.prototype.get = function (this: Map<unknown, unknown>, key: unknown) {
    if (typeof key === 'string') names.add(key);
    return get.call(this, key);
  };
  process.on('exit', () => process.getBuiltinModule('node:fs').writeFileSync(file, JSON.stringify([...names])));
}

interface Run {
  readonly program: string;
  readonly args: readonly string[];
  readonly settings: Environment;
  readonly cwd?: string;
  /** Shows that the program has read all its settings. */
  readonly hasEndedWell: (exitCode: number | null, output: string) => boolean;
}

async function namesLookedUp(
  checkout: Checkout,
  { program, args, settings, cwd, hasEndedWell }: Run,
): Promise<string[]> {
  const file = path.join(checkout.scratch, `lookups-${args[0] ?? program}.json`);
  const tracer = `data:text/javascript,${encodeURIComponent(`(${traceLookups.toString()})(${JSON.stringify(file)})`)}`;
  const command = ['--import', tracer, checkout.path(`dist/${program}.js`), ...args];
  const { exitCode, stdout, stderr } = await checkout.start(command, settings, cwd).ended;
  if (!hasEndedWell(exitCode, stdout + stderr))
    throw new Error(`${[program, ...args].join(' ')} ended with ${exitCode} while reading its settings:\n${stderr}`);
  return JSON.parse(await readFile(file, 'utf8')) as string[];
}

/** Some variables are read only on some machines, such as `WAGEWRIGHT_CACHE`, or only for one command. */
async function namesInBundle(checkout: Checkout, program: string): Promise<string[]> {
  const bundle = await checkout.read(`dist/${program}.js`);
  return Array.from(bundle.matchAll(/\benv(?:\["|\.|\(")(\w+)/g), ([, name = '']) => name);
}

/** Letter case does not count in the names of .NET, so all are kept in capitals. */
function toSettings(names: readonly string[][]): Facts {
  const spelt = names.flat().map((name) => name.replaceAll(':', '__').toUpperCase());
  return namesOnly(spelt.filter((name) => SETTING_NAME.test(name)));
}

/** Switches on each feature that has further settings. The unknown setting ends the start before any connection. */
function gatewayRun(url: string): Run {
  const { host } = new URL(url);
  return {
    program: 'gateway',
    args: [],
    settings: {
      DATABASE_URL: `postgres://${host}/none`,
      NATS_URL: `nats://${host}`,
      REDIS_URL: `redis://${host}`,
      OTEL_EXPORTER_OTLP_ENDPOINT: url,
      WAGEWRIGHT_OAUTH_AUTHORITY: `https://${host}`,
      WAGEWRIGHT_OAUTH_AUDIENCE: 'sample',
      [UNKNOWN_SETTING]: 'true',
    },
    hasEndedWell: (exitCode, output) => exitCode === 1 && output.includes(UNKNOWN_SETTING),
  };
}

/** The clients get their address and key from the sources that they try last, so that they look up all others. */
export async function readSettings(checkout: Checkout, platform: Platform): Promise<Record<string, Facts>> {
  const { url, apiKey } = platform;
  const client = (args: string[], settings: Environment, cwd?: string): Promise<string[]> =>
    namesLookedUp(checkout, { program: 'cli', args, settings, cwd, hasEndedWell: (exitCode) => exitCode === 0 });
  const mcp = await client(['mcp'], { ApiSettings__BaseUrl: url, PayrollApiKey: apiKey });
  const folder = await mkdtemp(path.join(checkout.scratch, 'console-'));
  await writeFile(
    path.join(folder, 'appsettings.json'),
    JSON.stringify({ ApiSettings: { BaseUrl: url, ApiKey: apiKey } }),
  );
  const consoleNames = await client(['HttpGet', 'tenants'], {}, folder);
  return {
    'platform setting': toSettings([
      await namesLookedUp(checkout, gatewayRun(url)),
      await namesInBundle(checkout, 'local-platform'),
    ]),
    'client setting': toSettings([mcp, consoleNames, await namesInBundle(checkout, 'cli')]),
  };
}
