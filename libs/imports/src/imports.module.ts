import { Module } from '@nestjs/common';
import { JobQueueModule } from '@wagewright/payruns';
import { ImportsController } from './imports.controller';
import { ImportsService } from './imports.service';

@Module({ imports: [JobQueueModule], controllers: [ImportsController], providers: [ImportsService] })
export class ImportsModule {}
