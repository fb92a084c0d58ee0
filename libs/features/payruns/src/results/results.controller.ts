import { Controller } from '@nestjs/common';
import {
  ApiError,
  collectorCustomResultSchema,
  collectorResultSchema,
  payrollResults,
  payrunResultSchema,
  resultQueries,
  type ResultValue,
  wageTypeCustomResultSchema,
  wageTypeResultSchema,
} from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Command, Handles } from '@wagewright/platform';
import { type Handled, type Listed, listItems } from '@wagewright/resources';
import { ResultsService } from './results.service';

type Routes = typeof payrollResults;
type Reply<Name extends keyof Routes> = Handled<Routes[Name]>;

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
  list(command: Command<Routes['list']>): Reply<'list'> {
    return this.results.list(command);
  }

  @Handles(payrollResults.get)
  async get(command: Command<Routes['get']>): Reply<'get'> {
    const { wageTypeResults, collectorResults, payrunResults, ...result } = await this.results.getSet(command);
    return result;
  }

  @Handles(payrollResults.listSets)
  listSets(command: Command<Routes['listSets']>): Reply<'listSets'> {
    return this.results.listSets(command);
  }

  @Handles(payrollResults.getSet)
  getSet(command: Command<Routes['getSet']>): Reply<'getSet'> {
    return this.results.getSet(command);
  }

  @Handles(resultQueries.listValues)
  listValues(command: Command<typeof resultQueries.listValues>): Promise<Listed<ResultValue>> {
    return this.results.listValues(command);
  }

  @Handles(payrollResults.listWageTypes)
  async listWageTypes(command: Command<Routes['listWageTypes']>): Reply<'listWageTypes'> {
    const { wageTypeResults } = await this.results.getSet(command);
    return listItems(this.database, wageTypeResultSchema, wageTypeResults, command.query);
  }

  @Handles(payrollResults.listWageTypeCustom)
  async listWageTypeCustom(command: Command<Routes['listWageTypeCustom']>): Reply<'listWageTypeCustom'> {
    const { customResults } = withId(
      (await this.results.getSet(command)).wageTypeResults,
      command.ids.wageTypeResultId,
    );
    return listItems(this.database, wageTypeCustomResultSchema, customResults, command.query);
  }

  @Handles(payrollResults.listCollectors)
  async listCollectors(command: Command<Routes['listCollectors']>): Reply<'listCollectors'> {
    const { collectorResults } = await this.results.getSet(command);
    return listItems(this.database, collectorResultSchema, collectorResults, command.query);
  }

  @Handles(payrollResults.listCollectorCustom)
  async listCollectorCustom(command: Command<Routes['listCollectorCustom']>): Reply<'listCollectorCustom'> {
    const { customResults } = withId(
      (await this.results.getSet(command)).collectorResults,
      command.ids.collectorResultId,
    );
    return listItems(this.database, collectorCustomResultSchema, customResults, command.query);
  }

  @Handles(payrollResults.listPayrunResults)
  async listPayrunResults(command: Command<Routes['listPayrunResults']>): Reply<'listPayrunResults'> {
    const { payrunResults } = await this.results.getSet(command);
    return listItems(this.database, payrunResultSchema, payrunResults, command.query);
  }
}
