import { Controller } from '@nestjs/common';
import { type Report, type ReportSet, reportSets } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Command, Handles, Settings } from '@wagewright/platform';
import { at, ResourceRoutes, saveNew, saveOne } from '@wagewright/resources';
import { reportParameterStore, reportStore, reportTemplateStore } from '../definitions/report-stores';

type Routes = typeof reportSets;

/** Stores reports with their parts. The report service runs them. */
@Controller()
export class ReportSetsController {
  private readonly reports: ResourceRoutes<Report>;

  constructor(database: Database, settings: Settings) {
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

  @Handles(reportSets.remove)
  remove(command: Command<Routes['remove']>): Promise<void> {
    return this.reports.remove(command);
  }
}
