import type { Command, Option } from 'commander';
import type { Checkout } from '../checkout';
import { REQUIRES } from '../compare-facts';
import { addFacts, type Facts, namesOnly, signature } from '../public-interface';

/** Payroll Engine's console takes these after every command, and no help lists them. */
const GENERAL_TOGGLES = ['full', 'compact', 'silent', 'errors', 'noerrors', 'waiterror', 'wait', 'nowait'];
const UNKNOWN_TOGGLE = 'nosuchtoggle';

type Flag = Pick<
  Option,
  'long' | 'short' | 'required' | 'optional' | 'variadic' | 'mandatory' | 'argChoices' | 'envVar'
>;

interface DeclaredCommand {
  readonly name: string;
  readonly aliases: string[];
  readonly usage: string;
  readonly positionals: { required: boolean; variadic: boolean }[];
  readonly flags: (Flag & { defaultValue?: unknown })[];
}

/** Runs the command line up to where it would parse its arguments. One `--help` for each command would take a minute. */
async function listCommands(cliUrl: string): Promise<DeclaredCommand[]> {
  const commander = await import('commander');
  const found: DeclaredCommand[] = [];
  const visit = (command: Command, name: string): void => {
    const positionals = command.registeredArguments.map(({ required, variadic }) => ({ required, variadic }));
    found.push({ name, aliases: command.aliases(), usage: command.usage(), positionals, flags: [...command.options] });
    for (const child of command.commands) visit(child, `${name} ${child.name()}`);
  };
  commander.Command.prototype.parseAsync = function (this: Command) {
    visit(this, this.name());
    return Promise.resolve(this);
  };
  await import(cliUrl);
  return found;
}

function flagFacts(flag: DeclaredCommand['flags'][number]): string[] {
  const { short, required, optional, variadic, argChoices = [], envVar, defaultValue } = flag;
  return [
    ...(required || optional ? ['takes a value'] : []),
    ...(required ? [] : ['stands alone']),
    ...(variadic ? ['takes several values'] : []),
    ...(short ? [`short form ${short}`] : []),
    ...(envVar ? [`variable ${envVar}`] : []),
    ...(defaultValue === undefined ? [] : [`default ${JSON.stringify(defaultValue)}`]),
    ...argChoices.map((choice) => `choice ${choice}`),
  ];
}

/** Reads a usage such as `SourceFileName [Namespace] [/single|/bulk] [Encoding:value]`. A default toggle comes first. */
function consoleFacts(usage: string, hasDefaults: boolean): string[] {
  const words = usage.split(' ');
  const parameters = words
    .filter((word) => /^\[?\w+\]?$/.test(word))
    .map((word) => ({ text: word.replace(/\W/g, ''), isOptional: word.startsWith('[') }));
  const toggles = words.filter((word) => word.startsWith('[/')).map((word) => word.slice(1, -1).split('|'));
  return [
    signature(parameters),
    ...toggles.flat().map((toggle) => `toggle ${toggle}`),
    ...(hasDefaults ? toggles.map(([first]) => `default ${first}`) : []),
    ...Array.from(usage.matchAll(/\[(\w+):value\]/g), ([, name]) => `toggle ${name}:value`),
  ];
}

function commandFacts({ name, aliases, usage, positionals, flags }: DeclaredCommand): string[] {
  const parameters = positionals.map(({ required, variadic }) => ({
    text: variadic ? 'words' : 'word',
    isOptional: !required,
  }));
  // The console's commands read their own words, and have a usage of their own that says how.
  const isConsoleCommand = !usage.startsWith('[options]');
  return [
    ...(isConsoleCommand ? consoleFacts(usage, !name.endsWith(' run')) : [signature(parameters)]),
    ...aliases.map((alias) => `alias ${alias}`),
    ...flags.filter(({ mandatory }) => mandatory).map(({ long }) => `${REQUIRES}${long}`),
  ];
}

async function readGeneralToggles(checkout: Checkout): Promise<Facts> {
  const toggles = [...GENERAL_TOGGLES, UNKNOWN_TOGGLE].map((name) => `/${name}`);
  const { stderr } = await checkout.start([checkout.path('dist/cli.js'), 'Help', 'Write', ...toggles]).ended;
  const refused = new Set(stderr.match(/\/\w+/g));
  if (!refused.has(`/${UNKNOWN_TOGGLE}`)) throw new Error(`The console no longer names unknown toggles:\n${stderr}`);
  return namesOnly(toggles.filter((toggle) => !refused.has(toggle)));
}

/** No help lists the other names of parameters and toggles, such as `FileName` for `SourceFileName`. */
async function readSynonyms(checkout: Checkout): Promise<Facts> {
  const synonyms: Facts = {};
  for (const [, pairs = ''] of (await checkout.read('dist/cli.js')).matchAll(/\bsynonyms: \{([^}]*)\}/g)) {
    for (const [, synonym = '', name] of pairs.matchAll(/(\w+): "(\w+)"/g)) addFacts(synonyms, synonym, `for ${name}`);
  }
  return synonyms;
}

export async function readCommands(checkout: Checkout): Promise<Record<string, Facts>> {
  const commands = await checkout.evaluate(listCommands, checkout.url('dist/cli.js'));
  const flags = commands.flatMap(({ name, flags: own }) =>
    own.map((flag) => [`${name} ${flag.long ?? flag.short}`, flagFacts(flag)] as const),
  );
  return {
    command: Object.fromEntries(commands.map((command) => [command.name, commandFacts(command)])),
    flag: Object.fromEntries(flags),
    'console toggle': await readGeneralToggles(checkout),
    'console synonym': await readSynonyms(checkout),
  };
}
