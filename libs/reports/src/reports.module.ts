import { Module } from '@nestjs/common';
import { NamedQueriesController } from './named-queries.controller';
import { ReportSetsController } from './report-sets.controller';

@Module({ controllers: [NamedQueriesController, ReportSetsController] })
export class ReportsModule {}
