import { print, printNotice } from '@wagewright/cli-common';
import { ConsoleArguments } from '../console-arguments';
import type { ConsoleCommand } from '../console-command';
import { storedVariable, storeVariable } from '../user-variables';

const STYLES = {
  consoleNormal: undefined,
  consoleTitle: 'bold',
  consoleSuccess: 'green',
  consoleInfo: 'cyan',
  consoleError: 'red',
} as const;
const STYLE_TOGGLES = Object.keys(STYLES) as (keyof typeof STYLES)[];
const LOG_LEVELS = ['logInfo', 'logWarning', 'logError'] as const;
const SECRET_NAME = /key|password|secret|token|connection/i;

/** The log of a command is its standard error. */
function write(given: ConsoleArguments): Promise<void> {
  const text = given.optionalText('Text') ?? '';
  if (!given.has('log')) print(text, STYLES[given.oneOf(STYLE_TOGGLES) ?? 'consoleNormal']);
  if (given.has('log') || given.has('consoleAndLog'))
    printNotice(`${(given.oneOf(LOG_LEVELS) ?? 'logInfo').slice('log'.length)}: ${text}`);
  return Promise.resolve();
}

async function userVariable(given: ConsoleArguments): Promise<void> {
  const name = given.text('VariableName');
  if (given.has('set')) await storeVariable(name, given.text('VariableValue'));
  else if (given.has('remove')) await storeVariable(name, null);
  else if (given.optionalText('VariableValue') !== undefined) printNotice('Notice: Only /set stores the value');
  const value = (await storedVariable(name)) ?? process.env[name];
  if (value === undefined) print(`${name} is not set`);
  else print(SECRET_NAME.test(name) ? `${name} is set` : `${name} = ${value}`);
}

async function stopwatch(given: ConsoleArguments): Promise<void> {
  const name = given.text('VariableName');
  if (given.has('watchstart')) {
    await storeVariable(name, new Date().toISOString());
    return print(`The stopwatch ${name} has started`);
  }
  const start = Date.parse((await storedVariable(name)) ?? '');
  if (Number.isNaN(start)) throw new Error(`The stopwatch ${name} is not running. Start it with /watchstart`);
  if (given.has('watchstop')) await storeVariable(name, null);
  print(`${name}: ${((Date.now() - start) / 1000).toFixed(3)} s`);
}

const needsPlatform = (): boolean => false;

export const toolCommands: readonly ConsoleCommand[] = [
  {
    name: 'Write',
    description: 'print a text',
    parameters: ['Text?'],
    freeText: ['Text'],
    joinsWords: true,
    choices: [['console', 'log', 'consoleAndLog'], STYLE_TOGGLES, LOG_LEVELS],
    needsPlatform,
    run: write,
  },
  {
    name: 'UserVariable',
    description: 'show, set or remove a variable that lasts from one command to the next',
    parameters: ['VariableName', 'VariableValue?'],
    freeText: ['VariableValue'],
    choices: [['view', 'set', 'remove']],
    needsPlatform,
    run: userVariable,
  },
  {
    name: 'Stopwatch',
    description: 'start, read or stop a stopwatch',
    parameters: ['VariableName'],
    choices: [['watchview', 'watchstart', 'watchstop']],
    needsPlatform,
    run: stopwatch,
  },
];
