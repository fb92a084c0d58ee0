import {
  ApiError,
  exchangeSchema,
  invocationSchema,
  payrunJobSetSchema,
  readJsonBody,
  readWith,
} from '@wagewright/contracts';
import { MemoryPlatform } from '@wagewright/payroll';
import { SampleTenant } from '@wagewright/testing/samples';

// Requests and answers pass through JSON, so that a test sees what it would see over HTTP.
const read = (schema, request) => readWith(schema, readJsonBody(JSON.stringify(request)));
const answer = (value) => JSON.parse(JSON.stringify(value));

class MemoryDriver extends SampleTenant {
  constructor(platform, tenant) {
    super(platform, tenant);
    this.tenant = tenant;
  }

  async run(period, choices = {}) {
    return answer((await this.tenant.runJob(read(invocationSchema, this.invocation(period, choices)))).head);
  }

  async preview(period, choices = {}) {
    return answer(await this.tenant.preview(read(invocationSchema, this.invocation(period, choices))));
  }

  async importJobs(jobs) {
    this.tenant.importJobs(jobs.map((job) => read(payrunJobSetSchema, job)));
  }

  async retroJobsOf(job) {
    return answer(this.tenant.job(job.id).retroJobs.map(({ head }) => head));
  }

  async failuresOf(job) {
    return answer(this.tenant.job(job.id).failures);
  }

  async openCorrectionsOf(job) {
    return answer(this.tenant.job(job.id).openCorrections);
  }

  async logs() {
    return answer(this.tenant.logs);
  }

  async resultsOf(job) {
    return answer(this.tenant.resultSets(job.id));
  }

  async resultSets() {
    return answer(this.tenant.resultSets());
  }

  async changeStatus(job, status, { patchMode = false } = {}) {
    try {
      this.tenant.changeStatus(job.id, status, patchMode);
      return { status: 200, body: null };
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      return { status: error.status, body: error.message };
    }
  }
}

export function memoryPlatform() {
  const memory = new MemoryPlatform();
  const platform = {
    importFile: async (file) => ({ tenants: await memory.import(read(exchangeSchema, file)), warnings: [] }),
    openTenant: async (file) => new MemoryDriver(platform, (await platform.importFile(file)).tenants[0]),
  };
  return platform;
}
