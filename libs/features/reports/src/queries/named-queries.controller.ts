import { Controller } from '@nestjs/common';
import { type DataTable, namedQueries } from '@wagewright/contracts';
import { type Command, Handles } from '@wagewright/platform';
import { NamedQueries, queryNames } from './named-queries';

@Controller()
export class NamedQueriesController {
  constructor(private readonly queries: NamedQueries) {}

  @Handles(namedQueries.list)
  list(): readonly string[] {
    return queryNames;
  }

  @Handles(namedQueries.execute)
  execute({ caller, ids, query, body }: Command<typeof namedQueries.execute>): Promise<DataTable> {
    return this.queries.run({ caller, tenantId: ids.tenantId, ...query, parameters: Object.entries(body ?? {}) });
  }
}
