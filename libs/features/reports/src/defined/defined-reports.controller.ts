import { Controller } from '@nestjs/common';
import {
  type DocumentChoice,
  payrollReports,
  type ReportResponse,
  type ReportSet,
  reportSets,
} from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Command, type DocumentAnswer, Handles, Settings } from '@wagewright/platform';
import { PayrollLayers, readDerivedReport, readOwnReport } from '@wagewright/regulations';
import { Documents } from '../documents/documents.service';
import { NamedQueries } from '../queries/named-queries';
import { documentDataOf } from './data-set';
import type { ReportServices } from './report-functions';
import { ReportRun, type RunRequest } from './report-run';
import { ReportSandbox } from './report-sandbox';

type Own = typeof reportSets;
type Derived = typeof payrollReports;

const NO_REQUEST = { culture: null, userId: null, parameters: null };

/** Runs the reports that regulations define. */
@Controller()
export class DefinedReportsController {
  private readonly services: ReportServices;

  constructor(
    private readonly database: Database,
    private readonly documents: Documents,
    settings: Settings,
    sandbox: ReportSandbox,
    queries: NamedQueries,
  ) {
    this.services = { database, settings, sandbox, queries };
  }

  @Handles(reportSets.get)
  async get(command: Command<Own['get']>): Promise<ReportSet> {
    const run = await this.own(command);
    return run.request.userId ? (await ReportRun.build(this.services, run)).set : run.report.set;
  }

  @Handles(reportSets.execute)
  async execute(command: Command<Own['execute']>): Promise<ReportResponse> {
    return this.respond(await this.own(command));
  }

  @Handles(reportSets.render)
  async render(command: Command<Own['render']>): Promise<DocumentAnswer> {
    return this.document(await this.own(command), command.query);
  }

  @Handles(payrollReports.build)
  async buildDerived(command: Command<Derived['build']>): Promise<ReportSet> {
    return { ...(await ReportRun.build(this.services, await this.derived(command))).set, templates: [] };
  }

  @Handles(payrollReports.execute)
  async executeDerived(command: Command<Derived['execute']>): Promise<ReportResponse> {
    return this.respond(await this.derived(command));
  }

  @Handles(payrollReports.render)
  async renderDerived(command: Command<Derived['render']>): Promise<DocumentAnswer> {
    return this.document(await this.derived(command), command.query);
  }

  private async own({ caller, ids, body }: Omit<Command<Own['get']>, 'query'>): Promise<RunRequest> {
    return {
      caller,
      tenantId: ids.tenantId,
      report: await readOwnReport(this.database, ids),
      request: body ?? NO_REQUEST,
    };
  }

  private async derived({ caller, ids, body }: Omit<Command<Derived['execute']>, 'query'>): Promise<RunRequest> {
    const layers = await PayrollLayers.open(this.database, ids, { regulationDate: null, evaluationDate: null });
    return { caller, tenantId: ids.tenantId, report: await readDerivedReport(layers, ids.reportName), request: body };
  }

  private respond(request: RunRequest): Promise<ReportResponse> {
    return this.documents.semaphore.run(async () => {
      const run = await ReportRun.build(this.services, request);
      const { name, tables, relations } = await run.execute();
      return {
        reportName: request.report.set.name,
        culture: run.culture,
        user: run.user.identifier,
        parameters: run.state.requestParameters,
        queries: run.state.queries,
        relations: request.report.set.relations,
        result: { name, tables, relations: relations.length > 0 ? relations : null },
        notices: run.notices,
      };
    });
  }

  private document(request: RunRequest, choice: DocumentChoice): DocumentAnswer {
    return this.documents.answer(choice, async (writer) => {
      const run = await ReportRun.build(this.services, request);
      const dataSet = await run.execute();
      const resolved = Object.fromEntries(run.parameters.map(([name, value]) => [name, value ?? '']));
      const { name, templates } = request.report.set;
      await writer.writeData(
        documentDataOf(dataSet, run.culture, { ...resolved, ...run.state.requestParameters }),
        templates,
      );
      const isEmpty = dataSet.tables.every(({ rows }) => rows.length === 0);
      return writer.head(name, [...run.notices, ...(isEmpty ? ['The report has no rows.'] : [])]);
    });
  }
}
