import { Controller } from '@nestjs/common';
import { type ImportReport, imports } from '@wagewright/contracts';
import { type Command, Handles } from '@wagewright/platform';
import { ImportsService } from './imports.service';

@Controller()
export class ImportsController {
  constructor(private readonly service: ImportsService) {}

  @Handles(imports.importExchange)
  import({ caller, file, query }: Command<typeof imports.importExchange>): Promise<ImportReport> {
    return this.service.import(caller, file, query.bulk);
  }
}
