import { Controller } from '@nestjs/common';
import { type CollectorResult, type PayrunResult, resultQueries, type WageTypeResult } from '@wagewright/contracts';
import { type Command, Handles } from '@wagewright/platform';
import { type Consolidated, ConsolidationService } from './consolidation.service';

type Routes = typeof resultQueries;

@Controller()
export class ConsolidationController {
  constructor(private readonly consolidation: ConsolidationService) {}

  @Handles(resultQueries.consolidated)
  all(command: Command<Routes['consolidated']>): Promise<Consolidated> {
    return this.consolidation.all(command);
  }

  @Handles(resultQueries.consolidatedWageTypes)
  wageTypes(command: Command<Routes['consolidatedWageTypes']>): Promise<WageTypeResult[]> {
    return this.consolidation.wageTypes(command);
  }

  @Handles(resultQueries.consolidatedCollectors)
  collectors(command: Command<Routes['consolidatedCollectors']>): Promise<CollectorResult[]> {
    return this.consolidation.collectors(command);
  }

  @Handles(resultQueries.consolidatedPayrunResults)
  payrunResults(command: Command<Routes['consolidatedPayrunResults']>): Promise<PayrunResult[]> {
    return this.consolidation.payrunResults(command);
  }
}
