import { Module } from '@nestjs/common';
import { caseHistories } from '@wagewright/contracts';
import { pingController } from '@wagewright/platform';
import { CaseChangesController } from './case-changes.controller';
import { CaseFormsController } from './forms/case-forms.controller';
import { PayrollCases } from './forms/payroll-cases.service';
import { caseHistoryController } from './history/case-history.controller';
import { TimeValuesController } from './history/time-values.controller';
import { TimeValuesService } from './history/time-values.service';
import { TimelinesController } from './history/timelines.controller';

@Module({
  controllers: [
    CaseChangesController,
    CaseFormsController,
    TimeValuesController,
    TimelinesController,
    ...Object.values(caseHistories).map(caseHistoryController),
    pingController('case'),
  ],
  providers: [TimeValuesService, PayrollCases],
})
export class CasesModule {}
