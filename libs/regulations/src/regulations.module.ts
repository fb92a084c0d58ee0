import { Module } from '@nestjs/common';
import { pingController } from '@wagewright/platform';
import { resourceController, type Store } from '@wagewright/resources';
import { caseFieldStore, caseRelationStore, caseStore } from './definitions/case-stores';
import { collectorStore, lookupStore, lookupValueStore, wageTypeStore } from './definitions/pay-stores';
import { calendarStore, payrollLayerStore, payrollStore, regulationShareStore } from './definitions/payroll-stores';
import { regulationStore, scriptStore } from './definitions/regulation-stores';
import { reportParameterStore, reportStore, reportTemplateStore } from './definitions/report-stores';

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
  regulationShareStore,
  payrollStore,
  payrollLayerStore,
];

@Module({ controllers: [...stores.map(resourceController), pingController('regulation')] })
export class RegulationsModule {}
