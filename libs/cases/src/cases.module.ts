import { Module } from '@nestjs/common';
import { OrganisationModule } from '@wagewright/organisation';
import { pingController } from '@wagewright/platform';
import { CaseChangesController } from './case-changes.controller';
import { CaseChangesService } from './case-changes.service';

/** All that the case service answers. */
@Module({
  imports: [OrganisationModule],
  controllers: [CaseChangesController, pingController('case')],
  providers: [CaseChangesService],
})
export class CasesModule {}
