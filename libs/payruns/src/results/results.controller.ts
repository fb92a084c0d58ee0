import { Controller } from '@nestjs/common';
import {
  ApiError,
  collectorCustomResultSchema,
  collectorResultSchema,
  payrollResults,
  payrunResultSchema,
  type ReplyOf,
  wageTypeCustomResultSchema,
  wageTypeResultSchema,
} from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Command, Handles } from '@wagewright/platform';
import { listItems } from '@wagewright/resources';
import { ResultsService } from './results.service';

type Routes = typeof payrollResults;
type Reply<Name extends keyof Routes> = Promise<ReplyOf<Routes[Name]>>;

function withId<Result extends { id: number }>(results: readonly Result[], id: number): Result {
  const result = results.find((candidate) => candidate.id === id);
  if (!result) throw new ApiError(404, `There is no result with the id ${id}`);
  return result;
}

@Controller()
export class ResultsController {
  constructor(
    private readonly database: Database,
    private readonly results: ResultsService,
  ) {}

  @Handles(payrollResults.list)
  list({ ids, query }: Command<Routes['list']>): Reply<'list'> {
    return this.results.list(ids.tenantId, query);
  }

  @Handles(payrollResults.get)
  async get({ ids }: Command<Routes['get']>): Reply<'get'> {
    const { wageTypeResults, collectorResults, payrunResults, ...result } = await this.results.getSet(ids);
    return result;
  }

  @Handles(payrollResults.listSets)
  listSets({ ids, query }: Command<Routes['listSets']>): Reply<'listSets'> {
    return this.results.listSets(ids.tenantId, query);
  }

  @Handles(payrollResults.getSet)
  getSet({ ids }: Command<Routes['getSet']>): Reply<'getSet'> {
    return this.results.getSet(ids);
  }

  @Handles(payrollResults.listWageTypes)
  async listWageTypes({ ids, query }: Command<Routes['listWageTypes']>): Reply<'listWageTypes'> {
    const { wageTypeResults } = await this.results.getSet(ids);
    return listItems(this.database, wageTypeResultSchema, wageTypeResults, query);
  }

  @Handles(payrollResults.listWageTypeCustom)
  async listWageTypeCustom({ ids, query }: Command<Routes['listWageTypeCustom']>): Reply<'listWageTypeCustom'> {
    const { customResults } = withId((await this.results.getSet(ids)).wageTypeResults, ids.wageTypeResultId);
    return listItems(this.database, wageTypeCustomResultSchema, customResults, query);
  }

  @Handles(payrollResults.listCollectors)
  async listCollectors({ ids, query }: Command<Routes['listCollectors']>): Reply<'listCollectors'> {
    const { collectorResults } = await this.results.getSet(ids);
    return listItems(this.database, collectorResultSchema, collectorResults, query);
  }

  @Handles(payrollResults.listCollectorCustom)
  async listCollectorCustom({ ids, query }: Command<Routes['listCollectorCustom']>): Reply<'listCollectorCustom'> {
    const { customResults } = withId((await this.results.getSet(ids)).collectorResults, ids.collectorResultId);
    return listItems(this.database, collectorCustomResultSchema, customResults, query);
  }

  @Handles(payrollResults.listPayrunResults)
  async listPayrunResults({ ids, query }: Command<Routes['listPayrunResults']>): Reply<'listPayrunResults'> {
    const { payrunResults } = await this.results.getSet(ids);
    return listItems(this.database, payrunResultSchema, payrunResults, query);
  }
}
