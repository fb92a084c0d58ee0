import { Controller } from '@nestjs/common';
import { ApiError, type Case, type CaseSet, payrollCases } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import type { BuildCaseInput } from '@wagewright/engine';
import { divisionStore, userStore } from '@wagewright/organisation';
import { toCaseInput, toUserFacts } from '@wagewright/payroll';
import { type Command, Handles } from '@wagewright/platform';
import { derivedCaseFields, derivedCases, PayrollLayers } from '@wagewright/regulations';
import { DEFAULT_CULTURE } from '@wagewright/values';
import { readNamedOwner } from '../case-owners';
import { answered } from '../case-rules';
import { caseSetOf } from './case-set';
import { PayrollCases } from './payroll-cases.service';

type Routes = typeof payrollCases;

/** The request's, else the payroll's own if the payroll defines it. */
function clusterSetNameFor({ payroll }: PayrollLayers, asked: string | null): string | null {
  return asked ?? payroll.clusterSets.find(({ name }) => name === payroll.clusterSetCase)?.name ?? null;
}

/** Neither route stores anything, not even what its rules log. */
@Controller()
export class CaseFormsController {
  constructor(
    private readonly database: Database,
    private readonly payrolls: PayrollCases,
  ) {}

  @Handles(payrollCases.listAvailable)
  async listAvailable({ ids, query }: Command<Routes['listAvailable']>): Promise<Case[]> {
    const { caseType, employeeId, hidden } = query;
    if (caseType === 'Employee' && employeeId === null)
      throw new ApiError(400, "An employee's cases need an employeeId");
    const { layers, rules, question } = await this.payrolls.open(ids, query);
    const clusterSetName = clusterSetNameFor(layers, query.clusterSetName);
    const candidates = (await derivedCases(layers, { clusterSetName })).filter(
      (candidate) =>
        candidate.caseType === caseType &&
        candidate.hidden === hidden &&
        layers.isNamed(query.caseNames, candidate.name),
    );
    const asker = await this.askerOf(ids.tenantId, query.userId, employeeId);
    const input = {
      ...question,
      ...asker,
      clusterSetName,
      forecast: null,
      caseNames: candidates.map(({ name }) => name),
    };
    const available = answered(await rules.run('listAvailableCases', input));
    return candidates.filter(({ name }) => available.includes(name));
  }

  @Handles(payrollCases.build)
  async build({ ids, query, body }: Command<Routes['build']>): Promise<CaseSet> {
    const [userId, employeeId] = (['userId', 'employeeId'] as const).map((name) => {
      const id = query[name] ?? body?.[name] ?? null;
      if ((body?.[name] ?? id) !== id) throw new ApiError(400, `The query and the body differ in their ${name}`);
      return id;
    });
    if (body?.divisionId) await divisionStore.get(this.database, ids, body.divisionId);
    if (!userId) throw new ApiError(400, 'Give a userId, in the query or in the body');
    const { layers, rules, question } = await this.payrolls.open(ids, query);
    const { clusterSetName } = query;
    const cases = await derivedCases(layers, { clusterSetName });
    const asker = await this.askerOf(ids.tenantId, userId, employeeId ?? null);
    const entered = {
      reason: body?.reason ?? null,
      forecast: body?.forecast ?? null,
      case: body?.case ? toCaseInput(body.case) : null,
    };
    const built = answered(
      await rules.run('buildCase', { ...question, ...asker, ...entered, clusterSetName, caseName: ids.caseName }),
    );
    return caseSetOf(built, {
      cases: new Map(cases.map((definition) => [definition.name, definition])),
      fields: new Map((await derivedCaseFields(layers)).map(({ field }) => [field.name, field])),
      culture: query.culture ?? asker.user.culture ?? rules.surroundings.tenant.culture ?? DEFAULT_CULTURE,
    });
  }

  private async askerOf(
    tenantId: number,
    userId: number,
    employeeId: number | null,
  ): Promise<Pick<BuildCaseInput, 'user' | 'owner' | 'tenantCaseValues'>> {
    const user = toUserFacts(await userStore.get(this.database, { tenantId }, userId));
    const { tenantCaseValues, owners } = await readNamedOwner(this.database, tenantId, employeeId);
    return { user, owner: owners[0] ?? null, tenantCaseValues };
  }
}
