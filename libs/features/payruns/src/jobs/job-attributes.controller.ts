import { Controller } from '@nestjs/common';
import { ApiError, jobAttributes } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { describeJob } from '@wagewright/payroll';
import { type Command, Handles } from '@wagewright/platform';
import { Attribute } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { jobTable } from '../tables';
import { readJob } from './job-record';
import type { JobIds } from './jobs.service';

type Routes = typeof jobAttributes;
type AttributeIds = JobIds & { readonly attributeName: string };

@Controller()
export class JobAttributesController {
  constructor(private readonly database: Database) {}

  @Handles(jobAttributes.get)
  async get({ ids }: Command<Routes['get']>): Promise<string> {
    const { id } = await readJob(this.database, ids.tenantId, ids.payrunJobId);
    return new Attribute(this.database, jobTable.name, id, ids.attributeName).get();
  }

  @Handles(jobAttributes.set)
  async set({ ids, body }: Command<Routes['set']>): Promise<string> {
    return (await this.writable(ids)).set(body, now());
  }

  @Handles(jobAttributes.remove)
  async remove({ ids }: Command<Routes['remove']>): Promise<boolean> {
    return (await this.writable(ids)).remove(now());
  }

  /** A job's end replaces its attributes with what its rules have left. */
  private async writable({ tenantId, payrunJobId, attributeName }: AttributeIds): Promise<Attribute> {
    const job = await readJob(this.database, tenantId, payrunJobId);
    if (job.jobEnd === null) throw new ApiError(409, `The ${describeJob(job)} is still being calculated`);
    return new Attribute(this.database, jobTable.name, job.id, attributeName);
  }
}
