import { eventually } from './eventually';

function amountsOf({ wageTypeResults, collectorResults }) {
  const wageTypes = wageTypeResults.map(({ wageTypeName, value }) => [wageTypeName, value]);
  return Object.fromEntries([
    ...wageTypes,
    ...collectorResults.map(({ collectorName, value }) => [collectorName, value]),
  ]);
}

export function payOf(resultSets) {
  return Object.fromEntries(resultSets.map((set) => [set.employeeIdentifier, amountsOf(set)]));
}

/** Drives the tenant of a sample company through the REST API. */
export class TenantDriver {
  static async import(platform, file) {
    const { tenants } = await platform.call('POST', '/api/exchange/imports', file);
    return new TenantDriver(platform, tenants[0]);
  }

  constructor(platform, { id, identifier }) {
    Object.assign(this, { platform, id, identifier, route: `/api/tenants/${id}` });
  }

  call(method, route, body = undefined) {
    return this.platform.call(method, this.route + route, body);
  }

  request(method, route, body = undefined) {
    return this.platform.request(method, this.route + route, body);
  }

  /** Imports more parts into the tenant. */
  add(parts) {
    const tenants = [{ identifier: this.identifier, updateMode: 'NoUpdate', ...parts }];
    return this.platform.call('POST', '/api/exchange/imports', { createdObjectDate: '2020-01-01', tenants });
  }

  enter(...facts) {
    return this.add({ payrolls: [{ name: 'Payroll', updateMode: 'NoUpdate', cases: facts }] });
  }

  /** For a month such as `2026-01`, or the period that holds a day. */
  invocation(period, choices = {}) {
    const periodStart = period.length === 7 ? `${period}-01` : period;
    const evaluationDate = '2040-01-01';
    return {
      name: period,
      payrunName: 'Monthly',
      userIdentifier: 'clerk',
      reason: 'Test',
      periodStart,
      evaluationDate,
      completedJobStatus: 'Complete',
      ...choices,
    };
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

  /** Runs a job that must succeed, and gives its amounts by employee and name. */
  async pay(period, choices = {}) {
    const job = await this.run(period, choices);
    if (job.errorMessage) throw new Error(job.errorMessage);
    return payOf(await this.resultSets(`payrunJobId eq ${job.id}`));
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
