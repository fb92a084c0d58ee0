import { Controller } from '@nestjs/common';
import { exchangeSchema, exportTenant } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { writeStreamedJson } from '@wagewright/files';
import { type Command, DocumentAnswer, Handles } from '@wagewright/platform';
import { Semaphore } from '@wagewright/utilities';
import { TenantExport } from './tenant-export';

/** Each holds a database connection until its end. */
const EXPORTS_AT_ONCE = 2;

@Controller()
export class ExportsController {
  private readonly semaphore = new Semaphore(EXPORTS_AT_ONCE);

  constructor(private readonly database: Database) {}

  @Handles(exportTenant)
  export({ caller, ids, body }: Command<typeof exportTenant>): DocumentAnswer {
    return new DocumentAnswer((write) =>
      this.semaphore.run(() =>
        this.database.snapshot(async (session) => {
          const tenantExport = new TenantExport(session, caller, ids.tenantId, body);
          await writeStreamedJson(exchangeSchema, await tenantExport.read(), write);
          return {
            contentType: 'application/json; charset=utf-8',
            fileName: 'export.json',
            notices: tenantExport.notices,
          };
        }),
      ),
    );
  }
}
