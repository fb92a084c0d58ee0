import { Controller } from '@nestjs/common';
import { administration, ApiError, type Regulation, regulationQueries } from '@wagewright/contracts';
import { Database, sql } from '@wagewright/database';
import { divisionStore } from '@wagewright/organisation';
import { Compilation } from '@wagewright/payroll';
import { type Command, Handles } from '@wagewright/platform';
import { quote } from '@wagewright/values';
import { regulationShareStore } from '../definitions/payroll-stores';
import { regulationStore } from '../definitions/regulation-stores';

type Routes = typeof regulationQueries;

@Controller()
export class RegulationQueriesController {
  constructor(private readonly database: Database) {}

  @Handles(regulationQueries.listShared)
  async listShared({ ids, query: { divisionId } }: Command<Routes['listShared']>): Promise<Regulation[]> {
    if (divisionId !== null) await divisionStore.get(this.database, ids, divisionId);
    const shared = sql`
      SELECT "providerRegulationId" FROM ${regulationShareStore.table.name}
      WHERE "consumerTenantId" = ${ids.tenantId} AND status = 'Active' AND "isolationLevel" <> 'None'
        AND coalesce("consumerDivisionId" = ${divisionId}, true)`;
    return regulationStore.table.read(this.database, sql`id IN (${shared})`);
  }

  @Handles(regulationQueries.getCaseOfField)
  async getCaseOfField({ ids: { tenantId, caseFieldName } }: Command<Routes['getCaseOfField']>): Promise<string> {
    const field = await this.database.prisma.caseField.findFirst({
      where: { tenantId, name: caseFieldName },
      orderBy: [{ status: 'asc' }, { id: 'asc' }],
      select: { case: { select: { name: true } } },
    });
    if (!field) throw new ApiError(404, `There is no case field ${quote(caseFieldName)}`);
    return field.case.name;
  }

  @Handles(administration.clearCache)
  clearCache(): void {
    Compilation.forgetAll();
  }
}
