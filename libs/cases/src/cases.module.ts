import { Module } from '@nestjs/common';
import { AccessModule } from '@wagewright/access';
import { caseHistories } from '@wagewright/contracts';
import { OrganisationModule } from '@wagewright/organisation';
import { pingController } from '@wagewright/platform';
import { CaseChangesController } from './case-changes.controller';
import { CaseFormsController } from './forms/case-forms.controller';
import { PayrollCases } from './forms/payroll-cases.service';
import { caseHistoryController } from './history/case-history.controller';
import { TimeValuesController } from './history/time-values.controller';
import { TimelinesController } from './history/timelines.controller';

/** All that the case service answers. */
@Module({
  imports: [OrganisationModule, AccessModule],
  controllers: [
    CaseChangesController,
    CaseFormsController,
    TimeValuesController,
    TimelinesController,
    ...Object.values(caseHistories).map(caseHistoryController),
    pingController('case'),
  ],
  providers: [PayrollCases],
})
export class CasesModule {}
