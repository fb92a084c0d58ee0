import { eventually } from './eventually';
import { SampleTenant } from './samples/sample-tenant';

/** Drives the tenant of a sample company through the REST API. */
export class TenantDriver extends SampleTenant {
  static async import(platform, file) {
    const { tenants } = await platform.importFile(file);
    return new TenantDriver(platform, tenants[0]);
  }

  constructor(platform, tenant) {
    super(platform, tenant);
    this.route = `/api/tenants/${tenant.id}`;
  }

  call(method, route, body = undefined) {
    return this.platform.call(method, this.route + route, body);
  }

  request(method, route, body = undefined) {
    return this.platform.request(method, this.route + route, body);
  }

  start(period, choices = {}) {
    return this.request('POST', '/payruns/jobs', this.invocation(period, choices));
  }

  waitFor(jobId) {
    return eventually(
      async () => {
        const job = await this.call('GET', `/payruns/jobs/${jobId}`);
        return job.jobEnd && job;
      },
      { what: `the end of job ${jobId}` },
    );
  }

  /** Runs a job to its end, whatever that is. */
  async run(period, choices = {}) {
    const { id } = await this.call('POST', '/payruns/jobs', this.invocation(period, choices));
    return this.waitFor(id);
  }

  preview(period, choices = {}) {
    return this.call('POST', '/payruns/jobs/previews', this.invocation(period, choices));
  }

  importJobs(jobs) {
    return this.call('POST', '/payruns/jobs/import', jobs);
  }

  retroJobsOf(job) {
    return this.call('GET', `/payruns/jobs?filter=parentJobId eq ${job.id}`);
  }

  failuresOf(job) {
    return this.call('GET', `/payruns/jobs/${job.id}/failures`);
  }

  openCorrectionsOf(job) {
    return this.call('GET', `/payruns/jobs/${job.id}/opencorrections`);
  }

  logs() {
    return this.call('GET', '/logs');
  }

  resultsOf(job) {
    return this.resultSets(`payrunJobId eq ${job.id}`);
  }

  async resultSets(filter = '') {
    const sets = [];
    for (;;) {
      const page = await this.call(
        'GET',
        `/payrollresults/sets?filter=${encodeURIComponent(filter)}&top=2000&skip=${sets.length}`,
      );
      sets.push(...page);
      if (page.length < 2000) return sets;
    }
  }

  async changeStatus(job, status, { patchMode = false, reason = 'Test' } = {}) {
    const query = new URLSearchParams({ userId: job.createdUserId, reason, patchMode });
    return this.request('POST', `/payruns/jobs/${job.id}/status?${query}`, status);
  }
}
