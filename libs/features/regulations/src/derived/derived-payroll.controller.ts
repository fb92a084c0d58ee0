import { Controller } from '@nestjs/common';
import { derivedPayroll } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { compareNames, mergeRules } from '@wagewright/engine';
import { type Command, Handles } from '@wagewright/platform';
import type { Handled } from '@wagewright/resources';
import { userTypes } from '@wagewright/values';
import { collectorStore, wageTypeStore } from '../definitions/pay-stores';
import { scriptStore } from '../definitions/regulation-stores';
import { definitionStacks } from './definition-stacks';
import { derivedCaseFields, derivedCaseRelations, derivedCases } from './derived-cases';
import { derivedParameters, derivedReport, derivedTemplates, reportStacks } from './derived-reports';
import { PayrollLayers } from './payroll-layers';

type Routes = typeof derivedPayroll;
type Reply<Name extends keyof Routes> = Handled<Routes[Name]>;

@Controller()
export class DerivedPayrollController {
  constructor(private readonly database: Database) {}

  @Handles(derivedPayroll.regulations)
  async regulations({ ids, query }: Command<Routes['regulations']>): Reply<'regulations'> {
    return [...(await PayrollLayers.open(this.database, ids, query)).regulations];
  }

  @Handles(derivedPayroll.stacks)
  async stacks({ ids, query }: Command<Routes['stacks']>): Reply<'stacks'> {
    return definitionStacks(await PayrollLayers.open(this.database, ids, query), query.kind);
  }

  @Handles(derivedPayroll.cases)
  async cases({ ids, query }: Command<Routes['cases']>): Reply<'cases'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    return (await derivedCases(layers, query)).filter(
      ({ name, caseType }) => layers.isNamed(query.caseNames, name) && (query.caseType ?? caseType) === caseType,
    );
  }

  @Handles(derivedPayroll.caseFields)
  async caseFields({ ids, query }: Command<Routes['caseFields']>): Reply<'caseFields'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    const fields = (await derivedCaseFields(layers, query)).map(({ field }) => field);
    return fields.filter(({ name }) => layers.isNamed(query.caseFieldNames, name));
  }

  @Handles(derivedPayroll.caseRelations)
  async caseRelations({ ids, query }: Command<Routes['caseRelations']>): Reply<'caseRelations'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    return (await derivedCaseRelations(layers, query)).filter(
      (relation) =>
        layers.isNamed(query.sourceCaseName, relation.sourceCaseName) &&
        layers.isNamed(query.targetCaseName, relation.targetCaseName),
    );
  }

  @Handles(derivedPayroll.wageTypes)
  async wageTypes({ ids, query }: Command<Routes['wageTypes']>): Reply<'wageTypes'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    const wanted = query.wageTypeNumbers;
    return (await layers.merged(mergeRules.wageType, wageTypeStore, query))
      .filter(({ wageTypeNumber }) => wanted.length === 0 || wanted.some((number) => number.equals(wageTypeNumber)))
      .sort((left, right) => left.wageTypeNumber.compare(right.wageTypeNumber));
  }

  @Handles(derivedPayroll.collectors)
  async collectors({ ids, query }: Command<Routes['collectors']>): Reply<'collectors'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    return (await layers.merged(mergeRules.collector, collectorStore, query))
      .filter(({ name }) => layers.isNamed(query.collectorNames, name))
      .sort((left, right) => compareNames(left.name, right.name));
  }

  @Handles(derivedPayroll.reports)
  async reports({ ids, query }: Command<Routes['reports']>): Reply<'reports'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    const highestRank = userTypes.indexOf(query.userType ?? 'SystemAdministrator');
    const stacks = (await reportStacks(layers, query.reportNames, query)).filter(
      ([{ userType }]) => userTypes.indexOf(userType) <= highestRank,
    );
    return Array.fromAsync(stacks, (stack) => derivedReport(layers, stack));
  }

  @Handles(derivedPayroll.reportParameters)
  async reportParameters({ ids, query }: Command<Routes['reportParameters']>): Reply<'reportParameters'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    return (
      await Array.fromAsync(await reportStacks(layers, query.reportNames), (stack) => derivedParameters(layers, stack))
    ).flat();
  }

  @Handles(derivedPayroll.reportTemplates)
  async reportTemplates({ ids, query }: Command<Routes['reportTemplates']>): Reply<'reportTemplates'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    const templates = await Array.fromAsync(await reportStacks(layers, query.reportNames), (stack) =>
      derivedTemplates(layers, stack),
    );
    return templates.flat().filter(({ culture }) => (query.culture ?? culture).toLowerCase() === culture.toLowerCase());
  }

  @Handles(derivedPayroll.scripts)
  async scripts({ ids, query }: Command<Routes['scripts']>): Reply<'scripts'> {
    const layers = await PayrollLayers.open(this.database, ids, query);
    return layers
      .stacks(mergeRules.script, await layers.read(scriptStore), query)
      .map(([top]) => top)
      .filter(({ name }) => layers.isNamed(query.scriptNames, name));
  }
}
