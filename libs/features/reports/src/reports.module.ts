import { Module } from '@nestjs/common';
import { pingController } from '@wagewright/platform';
import { DefinedReportsController } from './defined/defined-reports.controller';
import { ReportSandbox } from './defined/report-sandbox';
import { Documents } from './documents/documents.service';
import { PayDocumentsController } from './pay-documents.controller';
import { NamedQueries } from './queries/named-queries';
import { NamedQueriesController } from './queries/named-queries.controller';

@Module({
  controllers: [NamedQueriesController, DefinedReportsController, PayDocumentsController, pingController('report')],
  providers: [NamedQueries, ReportSandbox, Documents],
})
export class ReportsModule {}
