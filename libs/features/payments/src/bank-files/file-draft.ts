import {
  type BankFileFormat,
  checkExecutionDate,
  describeMoney,
  DetailFault,
  type Details,
  localTimeOf,
  placesOf,
  totalOf,
  type Transfer,
  usualExecutionDate,
} from '@wagewright/banking';
import { ApiError, type BankFormat, limits, type Problem } from '@wagewright/contracts';
import { advisoryLock, sql } from '@wagewright/database';
import { describeEmployee, type Ledger, Notices, type PaySources, type Person } from '@wagewright/payruns';
import { contentHash, now } from '@wagewright/utilities';
import type { Instant } from '@wagewright/values';
import { BANK_FILES, type BankDocument, partsOf, seriesOf, toDocument } from './file-record';

const NAMED_PROBLEMS = 10 * limits.reportedProblems;
/** The driver copies a parameter twice, so a large file is stored in parts. Postgres writes the whole value anew for each. */
const MOST_WRITES = 6;
const SHORTEST_WRITE = 2_000_000;

/** What a new file is for. */
export interface FilePlan {
  readonly formatName: BankFormat;
  readonly format: BankFileFormat;
  /** The employer and the employees as they are today. */
  readonly sources: PaySources;
  readonly jobId: number | null;
  /** What the payees read on their statements. */
  readonly periodName: string;
  readonly payDay: Instant | null;
  readonly executionDate: Instant | null;
  readonly leaveOut: readonly string[];
  readonly isPrenote: boolean;
}

/** A bank file while its transfers are gathered. */
export class FileDraft {
  readonly notices = new Notices();
  readonly transfers: Transfer[] = [];
  readonly fileId: string;
  readonly executionDate: Instant;
  readonly payer: unknown;
  private readonly created = now();
  private readonly createdLocally: Instant;
  private readonly dateNotice: string | null;
  private readonly problems: Problem[] = [];
  private problemCount = 0;

  /** The employer pays from the account that it has today. */
  private constructor(
    private readonly ledger: Ledger,
    readonly plan: FilePlan,
    employer: Details,
  ) {
    const { format, formatName, sources, jobId, payDay, executionDate } = plan;
    this.payer = format.readPayer(employer.text('employer.name') ?? sources.tenant.identifier, employer);
    this.createdLocally = localTimeOf(this.created, employer, format.clearing);
    if (executionDate) checkExecutionDate(executionDate, payDay, format.clearing, this.createdLocally);
    const usual = usualExecutionDate(payDay, format.clearing, this.createdLocally);
    this.executionDate = executionDate ?? usual.day;
    const isMoved = payDay && executionDate && !executionDate.equals(payDay) && !executionDate.equals(usual.day);
    const moved = `The job's pay day is ${payDay?.toDateString()}, which its payslips and its taxes keep.`;
    this.dateNotice = executionDate ? (isMoved ? moved : null) : usual.notice;
    const hash = contentHash(`${ledger.tenantId} ${formatName} ${this.created.ticks}`);
    this.fileId = `WW-${jobId ?? 0}-${hash.replace(/[\W_]/g, '').slice(0, 12).toUpperCase()}`;
  }

  static async begin(ledger: Ledger, plan: FilePlan): Promise<FileDraft> {
    const { employer } = await plan.sources.detailReader.read([]);
    try {
      return new FileDraft(ledger, plan, employer);
    } catch (error) {
      if (!(error instanceof DetailFault)) throw error;
      throw new ApiError(422, `In the attributes of the division or the tenant, ${error.message}`);
    }
  }

  /** Notes why the employee cannot be in the file, if the work throws a `DetailFault`. */
  attempt<Result>(employee: Person, work: () => Result[]): Result[] {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof DetailFault)) throw error;
      const message = `${describeEmployee(employee)} cannot be paid: ${error.message}`;
      if (++this.problemCount <= NAMED_PROBLEMS) this.problems.push({ path: ['employees'], message });
      return [];
    }
  }

  /** Refuses the file, naming everyone who cannot be in it. */
  checkEmployees(): void {
    if (this.problemCount === 0) return;
    const cure = this.plan.isPrenote ? 'or name the others' : 'or leave them out, which keeps their pay open';
    const message = `No file was made, because of ${this.problemCount} of the employees. Correct them, ${cure}`;
    throw ApiError.of(422, [
      ...this.problems,
      { path: [this.plan.isPrenote ? 'employeeIdentifiers' : 'leaveOut'], message },
    ]);
  }

  /** Writes the file, and keeps it. */
  async store(): Promise<BankDocument> {
    const { ledger, plan, fileId, created, createdLocally, executionDate, payer, transfers } = this;
    const { format, formatName, jobId, periodName, isPrenote } = plan;
    const { currency } = format;
    const series = format.participantsOf ? seriesOf(formatName, format.participantsOf(payer), createdLocally) : null;
    if (series !== null) await ledger.transaction.rows(advisoryLock('fileSeries', series));
    const numberOfDay = series === null ? 0 : await ledger.transaction.prisma.bankFile.count({ where: { series } });
    const order = {
      fileId,
      jobId: jobId ?? 0,
      periodName,
      created,
      createdLocally,
      numberOfDay,
      executionDate,
      payer,
      transfers,
    };
    const content = format.write(order);

    const total = totalOf(transfers).withScale(placesOf(currency));
    const day = executionDate.toDateString();
    const count = `${transfers.length} ${isPrenote ? 'account' : 'transfer'}${transfers.length === 1 ? '' : 's'}`;
    const summary = isPrenote
      ? `File ${fileId} checks ${count} on ${day}. Wait three banking days after that before you pay to a new one.`
      : `File ${fileId} pays ${describeMoney(total, currency)} in ${count} on ${day}.`;
    const notices = [
      summary,
      ...(this.dateNotice ? [this.dateNotice] : []),
      ...(format.noticesOf?.(order) ?? []),
      ...this.notices.texts,
    ];
    const employeeIds = [...new Set(transfers.map(({ employeeId }) => employeeId))];
    const [first = '', ...further] = partsOf(content, Math.max(content.length / MOST_WRITES, SHORTEST_WRITE));
    const [stored] = await ledger.transaction.rows<{ id: number }>(sql`
      INSERT INTO ${BANK_FILES} (
        "tenantId", "jobId", "divisionId", format, "fileId", created, "createdBy", "isPrenote", "employeeIds", "leaveOut",
        total, currency, "transferCount", "executionDate", series, notices, content)
      VALUES (
        ${ledger.tenantId}, ${jobId}, ${plan.sources.division.id}, ${formatName}, ${fileId}, ${created.ticks}, ${ledger.author},
        ${isPrenote}, ${employeeIds}, ${JSON.stringify(plan.leaveOut)}, ${total.toString()}, ${currency}, ${transfers.length},
        ${executionDate.ticks}, ${series}, ${notices}, ${first})
      RETURNING id`);
    for (const part of further)
      await ledger.transaction.rows(
        sql`UPDATE ${BANK_FILES} SET content = content || ${part} WHERE id = ${stored?.id ?? 0}`,
      );
    return toDocument({ fileId, format: formatName, currency }, content, notices);
  }
}
