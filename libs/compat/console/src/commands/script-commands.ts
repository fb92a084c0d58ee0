import path from 'node:path';
import { formatCount, print, printNotice, saveFile } from '@wagewright/cli-common';
import { Client, importExchange } from '@wagewright/client';
import { ApiError, exchangeSchema, limits } from '@wagewright/contracts';
import {
  checkExchangeFile,
  copyOfJson,
  DataFile,
  decodeText,
  type ExchangeFile,
  FileError,
  mergeExchangeFiles,
  namingFile,
  pruned,
} from '@wagewright/files';
import { readWholeFile } from '@wagewright/files/node';
import { RuleCompiler } from '@wagewright/rule-compiler';
import { Decimal } from '@wagewright/values';
import { ConsoleArguments } from '../console-arguments';
import { type ConsoleCommand, onPlatform } from '../console-command';
import { readStoredRules, type StoredRule } from './stored-rules';

type Method = ReturnType<RuleCompiler['ruleMethodsIn']>[number];

function isSameKey(written: string, stored: string, namespace: string | null | undefined): boolean {
  const [left, right] = [Decimal.tryParse(written), Decimal.tryParse(stored)];
  return written === stored || `${namespace}.${written}` === stored || Boolean(left && right?.equals(left));
}

function isFor({ ruleFunction, keys }: Method, rule: StoredRule): boolean {
  const namespace = rule.holder.regulation?.namespace;
  return (
    ruleFunction === rule.ruleFunction &&
    Object.entries(rule.methodKeys).every(([name, stored]) => isSameKey(keys.get(name) ?? '', stored, namespace))
  );
}

/** The changed objects, and nothing else, as a tenant of an exchange file. */
function tenantWith(identifier: string, rules: readonly StoredRule[]): object {
  const holders = [...new Map(rules.map(({ holder }) => [holder.item, holder])).values()];
  const lists = Object.fromEntries(
    Array.from(
      Map.groupBy(holders, ({ list }) => list),
      ([list, own]) => [list, own.map(({ item }) => item)],
    ),
  );
  const regulation = holders[0]?.regulation;
  return {
    identifier,
    updateMode: 'NoUpdate',
    ...(regulation ? { regulations: [{ ...regulation, updateMode: 'NoUpdate', ...lists }] } : lists),
  };
}

async function readMethods(file: string, wanted: string | undefined): Promise<Method[]> {
  const bytes = await readWholeFile(file, limits.fileLength);
  const compiler = await RuleCompiler.shared();
  const all = compiler.ruleMethodsIn(namingFile(file, () => decodeText(bytes)).text);
  const isWanted = ({ ruleFunction, keys }: Method): boolean =>
    wanted === undefined ||
    ruleFunction === wanted ||
    [...keys.values()].some((key) => isSameKey(wanted, key ?? '', null));
  const methods = all.filter(isWanted);
  if (methods.length > 0) return methods;
  throw new FileError(
    `${file}: No method${wanted ? ` for "${wanted}"` : ''} has an attribute such as [WageTypeValueScript] in a class with [WageTypeValueFunction]`,
  );
}

async function publishScripts(given: ConsoleArguments, client: Client): Promise<void> {
  const file = given.path('SourceFile');
  const methods = await readMethods(file, given.optionalText('SourceScript'));
  const methodOwner = ({ ruleFunction, keys }: Method): [tenant: string, regulation: string | null] => [
    keys.get('tenantIdentifier') ?? '',
    ruleFunction.startsWith('Payrun') ? null : (keys.get('regulationName') ?? ''),
  ];
  const parts: ExchangeFile[] = [];
  for (const group of Map.groupBy(methods, (method) => JSON.stringify(methodOwner(method))).values()) {
    const [tenant = '', regulation = null] = group[0] ? methodOwner(group[0]) : [];
    const stored = await readStoredRules(client, tenant, regulation);
    const changed = group.map((method) => {
      const rule = stored.find((candidate) => isFor(method, candidate));
      const label = `${method.ruleFunction} with ${Array.from(method.keys, ([name, value]) => `${name}: "${value}"`).join(', ')}`;
      if (!rule) throw new ApiError(404, `${file}: There is no object for ${label}`);
      if (group.some((other) => other !== method && isFor(other, rule)))
        throw new FileError(`${file}: Two methods are for ${label}`);
      Object.assign(rule.holder.item, { [rule.property]: method.expression }, !rule.isCSharp && { language: 'csharp' });
      return rule;
    });
    parts.push(
      await checkExchangeFile(
        DataFile.of(file, pruned(exchangeSchema, copyOfJson({ tenants: [tenantWith(tenant, changed)] }))),
      ),
    );
  }
  const { source } = await mergeExchangeFiles(file, parts);
  await source.locating(() => importExchange(client, source.document.content, false));
  print(`Published ${formatCount(methods.length, 'rule')} from ${file}`);
}

function formatAttributeArguments(keys: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(keys)
    .flatMap(([name, value]) => (value ? `${name}: ${JSON.stringify(value)}` : []))
    .join(', ');
}

/** An expression without a statement gets its `return`. */
function formatMethodBody(expression: string | null): string {
  if (!expression?.trim()) return 'return null;';
  const code = expression.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[\s\S]*?\*\//g, '').trim();
  if (/\breturn\b/.test(code) || /;./s.test(code) || /^(if|for|foreach|while|switch|try|var)\b/.test(code))
    return expression;
  return `return ${expression.trim()}${code.endsWith(';') ? '' : expression.includes('//') ? '\n;' : ';'}`;
}

function formatRuleClass(rule: StoredRule, className: string, given: ConsoleArguments): string {
  const { ruleFunction, classKeys, methodKeys, expression } = rule;
  const context = {
    userIdentifier: given.text('User'),
    employeeIdentifier: given.text('Employee'),
    payrollName: given.text('Payroll'),
  };
  return [
    `namespace ${given.text('Namespace').replace(/[^\w.]/g, '_')};`,
    '',
    `[${ruleFunction}Function(${formatAttributeArguments({ ...classKeys, ...context })})]`,
    `public class ${className} : ${ruleFunction}Function`,
    '{',
    `    [${ruleFunction}Script(${formatAttributeArguments(methodKeys)})]`,
    '    public object Execute()',
    '    {',
    // Indenting it would change text that spans lines.
    formatMethodBody(expression),
    '    }',
    '}',
    '',
  ].join('\n');
}

async function exportScripts(given: ConsoleArguments, client: Client): Promise<void> {
  const rules = await readStoredRules(client, given.text('Tenant'), given.text('Regulation'));
  const wanted = rules.filter(({ expression }) => given.has('all') || expression?.trim());
  const taken = new Set<string>();
  for (const rule of wanted.filter(({ isCSharp }) => isCSharp)) {
    let className = [rule.ruleFunction, ...Object.values(rule.methodKeys).filter(Boolean)]
      .join('_')
      .replace(/[^\p{L}\p{N}]/gu, '_');
    while (taken.has(className.toLowerCase())) className += '_';
    taken.add(className.toLowerCase());
    await saveFile(path.join(given.path('TargetFolder'), `${className}.cs`), formatRuleClass(rule, className, given));
  }
  print(`Wrote ${formatCount(taken.size, 'C# file')} to ${given.path('TargetFolder')}`);
  if (wanted.length > taken.size)
    printNotice(`Notice: Rules in TypeScript are left out. "wagewright export" has them.`);
}

export const scriptCommands: readonly ConsoleCommand[] = [
  {
    name: 'ScriptPublish',
    description: 'replace stored expressions by the marked methods of a C# file',
    parameters: ['SourceFile', 'SourceScript?'],
    run: onPlatform(publishScripts),
  },
  {
    name: 'ScriptExport',
    description: "write a regulation's C# expressions as files for ScriptPublish",
    parameters: ['TargetFolder', 'Tenant', 'User', 'Employee', 'Payroll', 'Regulation', 'Namespace'],
    choices: [['existing', 'all']],
    run: onPlatform(exportScripts),
  },
  {
    name: 'ActionReport',
    description: 'needs .NET; says what to use instead',
    parameters: ['FileName?'],
    choices: [['actionMarkdown', 'actionJson']],
    needsPlatform: () => false,
    run() {
      throw new Error(
        'ActionReport reads a .NET assembly, and there is none here. The built-in actions are in docs/reference/actions.md. ' +
          'For those of a payroll, use: HttpGet "tenants/{tenant:NAME}/payrolls/{payroll:NAME}/actions" actions.json',
      );
    },
  },
];
