import { Injectable } from '@nestjs/common';
import {
  ApiError,
  type CollectorResult,
  type ConsolidationChoice,
  type PayrollResultSet,
  type PayrunResult,
  type ReplyOf,
  resultQueries,
  type WageTypeResult,
} from '@wagewright/contracts';
import { allOf, Database, sql, Sql } from '@wagewright/database';
import { hasTags, statusesMeant } from '@wagewright/engine';
import { employeeStore } from '@wagewright/organisation';
import type { Caller, Command } from '@wagewright/platform';
import { Instant } from '@wagewright/values';
import { ResultsService } from './results.service';
import { visibleResults } from './visible-results';

type Routes = typeof resultQueries;
export type Consolidated = ReplyOf<Routes['consolidated']>;

interface Asked<Query = object> {
  readonly caller: Caller;
  readonly ids: { readonly tenantId: number };
  readonly query: ConsolidationChoice & Query;
}

/** Of sets that come oldest first. Tags are tested on the winner, so a correction without them hides what it corrects. */
function newest<Result extends { readonly tags: string[] }>(
  sets: readonly PayrollResultSet[],
  resultsOf: (set: PayrollResultSet) => readonly Result[],
  keyOf: (result: Result) => unknown,
  tags: readonly string[],
): Result[] {
  const winners = new Map<string, Result>();
  for (const set of sets) {
    for (const result of resultsOf(set))
      winners.set(JSON.stringify([set.periodStart, set.divisionId, keyOf(result)]), result);
  }
  return [...winners.values()].filter((result) => hasTags(result.tags, tags));
}

function isNamed(wanted: readonly string[], name: string | null): boolean {
  const text = name?.toLowerCase() ?? '';
  return (
    wanted.length === 0 || wanted.some((part) => text === part.toLowerCase() || text.endsWith(`.${part.toLowerCase()}`))
  );
}

@Injectable()
export class ConsolidationService {
  constructor(
    private readonly database: Database,
    private readonly results: ResultsService,
  ) {}

  all(command: Command<Routes['consolidated']>): Promise<Consolidated> {
    const { periodStart, periodEnd } = command.query;
    if (periodEnd.isBefore(periodStart)) throw new ApiError(400, 'The periodEnd lies before the periodStart');
    return this.consolidate(command, sql`"periodStart" BETWEEN ${periodStart.ticks} AND ${periodEnd.ticks}`);
  }

  async wageTypes(command: Command<Routes['consolidatedWageTypes']>): Promise<WageTypeResult[]> {
    const wanted = command.query.wageTypeNumbers;
    const { wageTypeResults } = await this.ofPeriods(command);
    return wageTypeResults.filter(
      ({ wageTypeNumber }) => wanted.length === 0 || wanted.some((number) => number.equals(wageTypeNumber)),
    );
  }

  async collectors(command: Command<Routes['consolidatedCollectors']>): Promise<CollectorResult[]> {
    const { collectorResults } = await this.ofPeriods(command);
    return collectorResults.filter(({ collectorName }) => isNamed(command.query.collectorNames, collectorName));
  }

  async payrunResults(command: Command<Routes['consolidatedPayrunResults']>): Promise<PayrunResult[]> {
    const { payrunResults } = await this.ofPeriods(command);
    return payrunResults.filter(({ name }) => isNamed(command.query.resultNames, name));
  }

  private ofPeriods(request: Asked<{ periodStarts: readonly Instant[] }>): Promise<Consolidated> {
    const starts = request.query.periodStarts.map(({ ticks }) => ticks);
    if (starts.length === 0) throw new ApiError(400, 'Give at least one date in periodStarts');
    return this.consolidate(request, sql`"periodStart" = ANY(${starts})`);
  }

  private async consolidate({ caller, ids, query }: Asked, isInPeriods: Sql): Promise<Consolidated> {
    const { employeeId, divisionId, forecast, jobStatus, evaluationDate, tags } = query;
    await employeeStore.get(this.database, ids, employeeId);
    const conditions = [
      isInPeriods,
      sql`"employeeId" = ${employeeId}`,
      sql`(forecast IS NULL OR forecast = ${forecast})`,
    ];
    if (divisionId !== null) conditions.push(sql`"divisionId" = ${divisionId}`);
    if (jobStatus !== null) conditions.push(sql`"jobStatus" = ANY(${statusesMeant[jobStatus]})`);
    if (evaluationDate !== null) conditions.push(sql`created <= ${evaluationDate.ticks}`);
    const sets = await this.results.readSets(
      visibleResults(caller, ids.tenantId, jobStatus !== null),
      allOf(conditions),
    );
    return {
      wageTypeResults: newest(
        sets,
        (set) => set.wageTypeResults,
        (result) => result.wageTypeNumber,
        tags,
      ),
      collectorResults: newest(
        sets,
        (set) => set.collectorResults,
        (result) => result.collectorName,
        tags,
      ),
      payrunResults: newest(
        sets,
        (set) => set.payrunResults,
        (result) => [result.name, result.slot, result.start],
        tags,
      ),
    };
  }
}
