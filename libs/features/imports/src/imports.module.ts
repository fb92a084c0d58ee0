import { Module } from '@nestjs/common';
import { JobQueueModule } from '@wagewright/payruns';
import { ExportsController } from './exports/exports.controller';
import { ImportsController } from './imports.controller';
import { ImportsService } from './imports.service';
import { SheetImportsService } from './sheets/sheet-imports.service';

@Module({
  imports: [JobQueueModule],
  controllers: [ImportsController, ExportsController],
  providers: [ImportsService, SheetImportsService],
})
export class ImportsModule {}
