import { Controller } from '@nestjs/common';
import { ApiError, type Report, type ReportSet, reportSets } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { userStore } from '@wagewright/organisation';
import { type Command, Handles, now, Settings } from '@wagewright/platform';
import { reportParameterStore, reportStore, reportTemplateStore } from '@wagewright/regulations';
import { at, ResourceRoutes, saveNew, saveOne } from '@wagewright/resources';
import { resolveParameters } from './report-parameters';

type Routes = typeof reportSets;

const CANNOT_RUN = 'This release stores reports, but cannot run them';

@Controller()
export class ReportSetsController {
  private readonly reports: ResourceRoutes<Report>;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.reports = new ResourceRoutes(database, settings, reportStore);
  }

  @Handles(reportSets.create)
  create(command: Command<Routes['create']>): Promise<ReportSet> {
    const { parameters, templates, regulationId, ...head } = command.body;
    return this.reports.write(command, async (context) => {
      const report = await saveOne(reportStore, context, head);
      const inReport = { ...context, ids: { ...context.ids, reportId: report.id } };
      return {
        ...report,
        regulationId: command.ids.regulationId,
        parameters: await at(['parameters'], () => saveNew(reportParameterStore, inReport, parameters)),
        templates: await at(['templates'], () => saveNew(reportTemplateStore, inReport, templates)),
      };
    });
  }

  @Handles(reportSets.get)
  async get(command: Command<Routes['get']>): Promise<ReportSet> {
    const { ids, body: request } = command;
    const report = await this.reports.get(command);
    const parameters = await reportParameterStore.all(this.database, ids);
    const set = {
      ...report,
      regulationId: ids.regulationId,
      parameters,
      templates: await reportTemplateStore.all(this.database, ids),
    };
    if (!request?.userId) return set;

    await userStore.get(this.database, ids, request.userId);
    if (report.buildExpression?.trim())
      throw new ApiError(501, `${CANNOT_RUN}, so leave out the userId, which asks for the build function`);
    return {
      ...set,
      parameters: await resolveParameters(
        { session: this.database, tenantId: ids.tenantId, request, now: now() },
        parameters,
      ),
    };
  }

  @Handles(reportSets.remove)
  remove(command: Command<Routes['remove']>): Promise<void> {
    return this.reports.remove(command);
  }

  @Handles(reportSets.execute)
  async execute(command: Command<Routes['execute']>): Promise<never> {
    await this.reports.get(command);
    if (command.body.userId !== null) await userStore.get(this.database, command.ids, command.body.userId);
    throw new ApiError(501, CANNOT_RUN);
  }
}
