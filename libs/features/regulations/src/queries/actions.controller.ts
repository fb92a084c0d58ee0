import { Controller } from '@nestjs/common';
import { type ActionInfo, derivedPayroll, regulationQueries, type Script } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { mergeRules } from '@wagewright/engine';
import { compileAt } from '@wagewright/payroll';
import { type Command, Handles } from '@wagewright/platform';
import {
  languageOf,
  RuleCompiler,
  scriptServes,
  systemActionProperties,
  systemActions,
} from '@wagewright/rule-compiler';
import { type FunctionType, type RuleFunction, ruleFunctions } from '@wagewright/values';
import { scriptStore } from '../definitions/regulation-stores';
import { PayrollLayers } from '../derived/payroll-layers';

type Queries = typeof regulationQueries;

/** Lists what action lines can call. */
@Controller()
export class ActionsController {
  constructor(private readonly database: Database) {}

  @Handles(regulationQueries.listSystemActions)
  listSystemActions({ query }: Command<Queries['listSystemActions']>): ActionInfo[] {
    return systemActions(query.functionType);
  }

  @Handles(regulationQueries.listSystemProperties)
  listSystemProperties({ query }: Command<Queries['listSystemProperties']>): ActionInfo[] {
    return systemActionProperties(query.functionType, query.readOnly);
  }

  @Handles(derivedPayroll.actions)
  async listCustomActions({ ids, query }: Command<typeof derivedPayroll.actions>): Promise<ActionInfo[]> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    const entries = await layers.read(scriptStore);
    const compiler = await RuleCompiler.shared();
    const scripts = layers.stacks(mergeRules.script, entries, query).map(([top]) => top);
    const actionsOf = (script: Script): ActionInfo[] => {
      const regulation =
        layers.regulations.find(({ id }) => id === entries.find(({ item }) => item === script)?.parentId) ?? null;
      const actions = compileAt(`script ${script.name}`, () =>
        compiler.actionsOf({ ...script, language: languageOf(script, regulation) }),
      );
      return actions.map((action) => ({ ...action, namespace: regulation?.namespace ?? null }));
    };
    return scripts
      .filter(({ name }) => layers.isNamed(query.scriptNames, name))
      .flatMap(actionsOf)
      .filter(({ functionType }) => overlap(functionType, query.functionType));
  }
}

/** Either may be a group of functions. */
function overlap(left: FunctionType, right: FunctionType): boolean {
  const hasFunction = (type: FunctionType, ruleFunction: RuleFunction): boolean =>
    scriptServes({ functionTypes: [type] }, ruleFunction);
  return (
    left === right ||
    ruleFunctions.some((ruleFunction) => hasFunction(left, ruleFunction) && hasFunction(right, ruleFunction))
  );
}
