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

/** What a test can do with a sample company's tenant, whether it lives in memory or behind the REST API. */
export class SampleTenant {
  constructor(platform, { id, identifier }) {
    Object.assign(this, { platform, id, identifier });
  }

  /** Imports more parts into the tenant. */
  add(parts) {
    const tenants = [{ identifier: this.identifier, updateMode: 'NoUpdate', ...parts }];
    return this.platform.importFile({ createdObjectDate: '2020-01-01', tenants });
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

  /** Runs a job that must succeed, and gives its amounts by employee and name. */
  async pay(period, choices = {}) {
    const job = await this.run(period, choices);
    if (job.errorMessage) throw new Error(job.errorMessage);
    return payOf(await this.resultsOf(job));
  }
}
