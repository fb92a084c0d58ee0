import { Controller } from '@nestjs/common';
import { importEmployeeSheet, type ImportReport, imports, type SheetReport } from '@wagewright/contracts';
import { type Command, Handles } from '@wagewright/platform';
import { ImportsService } from './imports.service';
import { SheetImportsService } from './sheets/sheet-imports.service';

@Controller()
export class ImportsController {
  constructor(
    private readonly service: ImportsService,
    private readonly sheets: SheetImportsService,
  ) {}

  @Handles(imports.importExchange)
  import({ caller, file, query }: Command<typeof imports.importExchange>): Promise<ImportReport> {
    return this.service.import(caller, file, query);
  }

  @Handles(importEmployeeSheet)
  importSheet({ ids, body, query }: Command<typeof importEmployeeSheet>): Promise<SheetReport> {
    return this.sheets.import(ids, body, query.dryRun);
  }
}
