import { Module } from '@nestjs/common';
import { pingController } from '@wagewright/platform';
import { resourceController, type Store } from '@wagewright/resources';
import { caseFieldStore, caseRelationStore, caseStore } from './definitions/case-stores';
import { collectorStore, lookupStore, lookupValueStore, wageTypeStore } from './definitions/pay-stores';
import { calendarStore, payrollLayerStore, payrollStore, regulationShareStore } from './definitions/payroll-stores';
import { regulationStore, scriptStore } from './definitions/regulation-stores';
import { reportLogStore, reportParameterStore, reportStore, reportTemplateStore } from './definitions/report-stores';
import { DerivedLookupsController } from './derived/derived-lookups.controller';
import { DerivedPayrollController } from './derived/derived-payroll.controller';
import { ActionsController } from './queries/actions.controller';
import { CalendarsController } from './queries/calendars.controller';
import { LookupSetsController } from './queries/lookup-sets.controller';
import { RegulationQueriesController } from './queries/regulation-queries.controller';
import { ReportSetsController } from './queries/report-sets.controller';

const stores: Store[] = [
  calendarStore,
  regulationStore,
  scriptStore,
  caseStore,
  caseFieldStore,
  caseRelationStore,
  collectorStore,
  wageTypeStore,
  lookupStore,
  lookupValueStore,
  reportStore,
  reportParameterStore,
  reportTemplateStore,
  reportLogStore,
  regulationShareStore,
  payrollStore,
  payrollLayerStore,
];

@Module({
  controllers: [
    ...stores.map(resourceController),
    ActionsController,
    CalendarsController,
    DerivedLookupsController,
    DerivedPayrollController,
    LookupSetsController,
    RegulationQueriesController,
    ReportSetsController,
    pingController('regulation'),
  ],
})
export class RegulationsModule {}
