import { type Comparison, type jobChecks, limits, type QueryOf } from '@wagewright/contracts';
import { type Database, sql } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import { Decimal } from '@wagewright/values';
import { readJob, requireResults } from '../jobs/job-record';
import type { JobIds } from '../jobs/jobs.service';
import { type Figure, figuresOf } from '../results/figures';
import { readStoredResults } from '../results/stored-results';
import { PACKED_RESULTS } from '../tables';

type Options = QueryOf<typeof jobChecks.compare>;
type Change = Comparison['totals'][number];
type Figures = ReadonlyMap<string, Figure>;

const PAGE_SIZE = 2000;
const HUNDRED = Decimal.fromInteger(100);

function changeOf(
  { kind, wageTypeNumber, name }: Figure | Change,
  before: Decimal | null,
  after: Decimal | null,
): Change {
  return {
    kind,
    wageTypeNumber,
    name,
    before,
    after,
    difference: (after ?? Decimal.zero).minus(before ?? Decimal.zero),
  };
}

function sumOf(left: Decimal | null | undefined, right: Decimal | null): Decimal | null {
  return left && right ? left.plus(right) : (left ?? right);
}

function inPayslipOrder(left: Figure | Change, right: Figure | Change): number {
  if (left.wageTypeNumber && right.wageTypeNumber) return left.wageTypeNumber.compare(right.wageTypeNumber);
  if (left.kind !== right.kind) return left.kind === 'WageType' ? -1 : 1;
  return Number(left.name > right.name) - Number(left.name < right.name);
}

/** Gathers a comparison employee by employee, keeping only one page of the changes. */
class Tally {
  private readonly totals = new Map<string, Change>();
  private readonly comparison: Comparison = { joiners: [], leavers: [], totals: [], changeCount: 0, changes: [] };

  constructor(private readonly options: Options) {}

  add(employeeIdentifier: string, before: Figures, after: Figures): void {
    if (before.size === 0 && after.size > 0) this.comparison.joiners.push(employeeIdentifier);
    if (after.size === 0 && before.size > 0) this.comparison.leavers.push(employeeIdentifier);
    const figures = [...new Map([...before, ...after])].sort(([, left], [, right]) => inPayslipOrder(left, right));
    for (const [key, figure] of figures) {
      const change = changeOf(figure, before.get(key)?.amount ?? null, after.get(key)?.amount ?? null);
      const total = this.totals.get(key);
      this.totals.set(key, changeOf(figure, sumOf(total?.before, change.before), sumOf(total?.after, change.after)));
      if (before.size > 0 && after.size > 0 && this.isPastThresholds(change))
        this.list({ employeeIdentifier, ...change });
    }
  }

  finish(): Comparison {
    return { ...this.comparison, totals: [...this.totals.values()].sort(inPayslipOrder) };
  }

  private isPastThresholds({ before, difference }: Change): boolean {
    const share = (before ?? Decimal.zero).abs().times(this.options.thresholdPercent).dividedBy(HUNDRED);
    return difference.abs().greaterThan(Decimal.max(Decimal.max(this.options.threshold, share), Decimal.zero));
  }

  private list(change: Comparison['changes'][number]): void {
    const { skip, top } = this.options;
    const isOnPage =
      this.comparison.changeCount >= skip && this.comparison.changes.length < Math.min(top, limits.comparedChanges);
    if (isOnPage) this.comparison.changes.push(change);
    this.comparison.changeCount++;
  }
}

/** What changed from one job to another. A joiner has results only in the later job, a leaver only in the earlier. */
export async function compare(
  database: Database,
  { tenantId, payrunJobId }: JobIds,
  options: Options,
): Promise<Comparison> {
  const before = await readJob(database, tenantId, options.beforeJobId);
  const after = await readJob(database, tenantId, payrunJobId);
  [before, after].forEach(requireResults);
  const input = await database.prisma.jobInput.findUnique({
    where: { jobId: after.id },
    select: { employeesAreNamed: true },
  });
  // A job for some employees says nothing about the others.
  const scope = input?.employeesAreNamed || after.parentJobId !== null ? [after.id] : [before.id, after.id];
  const employees = await database.rows<{ id: number; identifier: string }>(sql`
    SELECT id, identifier FROM ${employeeStore.table.name}
    WHERE id IN (SELECT "employeeId" FROM ${PACKED_RESULTS} WHERE "jobId" = ANY(${scope})) ORDER BY identifier`);

  const tally = new Tally(options);
  for (let first = 0; first < employees.length; first += PAGE_SIZE) {
    const page = employees.slice(first, first + PAGE_SIZE);
    const stored = await readStoredResults(
      database,
      sql`job.id IN (${before.id}, ${after.id}) AND result."employeeId" = ANY(${page.map(({ id }) => id)})`,
    );
    const contents = new Map(stored.map(({ jobId, employeeId, content }) => [`${jobId} ${employeeId}`, content]));
    for (const { id, identifier } of page) {
      const earlier = figuresOf(contents.get(`${before.id} ${id}`));
      const later = figuresOf(contents.get(`${after.id} ${id}`));
      // What an incremental job leaves out has not changed.
      tally.add(identifier, earlier, after.jobResult === 'Incremental' ? new Map([...earlier, ...later]) : later);
    }
  }
  return tally.finish();
}
