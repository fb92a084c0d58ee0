import { Injectable } from '@nestjs/common';
import { ApiError, type BankFormat, type DocumentHead, type payDocuments } from '@wagewright/contracts';
import { advisoryLock, Database, type Transaction } from '@wagewright/database';
import type { Command } from '@wagewright/platform';
import { contentHash, now } from '@wagewright/utilities';
import { Decimal, Instant, quote } from '@wagewright/values';
import { isReleased, JobPay } from '../pay/job-pay';
import { type BankFileFormat, DetailFault } from './bank-format';
import { nacha } from './nacha';
import { sepa } from './sepa';
import { transfersOf } from './transfers';

type Request = Command<typeof payDocuments.bankFile>;

interface BankFile {
  readonly fileId: string;
  readonly content: string;
  readonly notices: string[];
}

const FORMATS: Record<BankFormat, BankFileFormat<unknown, unknown>> = { sepa, nacha };
const [SUNDAY, SATURDAY] = [0, 6];

function firstWeekdayFrom(moment: Instant): Instant {
  return [SUNDAY, SATURDAY].includes(moment.weekday) ? firstWeekdayFrom(moment.addDays(1)) : moment;
}

async function payerOf(pay: JobPay, format: BankFileFormat<unknown, unknown>): Promise<unknown> {
  const { name, details } = await pay.employer();
  try {
    return format.readPayer(name, details);
  } catch (error) {
    if (!(error instanceof DetailFault)) throw error;
    throw new ApiError(422, `In the attributes of the division or the tenant, ${error.message}`);
  }
}

/** Makes a job's file once, and keeps it. */
@Injectable()
export class BankFiles {
  constructor(private readonly database: Database) {}

  async fileFor(request: Request): Promise<DocumentHead & { content: string }> {
    const { contentType, extension } = FORMATS[request.body.format];
    const { fileId, content, notices } = await this.database.transaction((transaction) =>
      this.keptOrMade(transaction, request),
    );
    return { contentType, fileName: `${fileId}.${extension}`, content, notices };
  }

  private async keptOrMade(transaction: Transaction, request: Request): Promise<BankFile> {
    const { ids, body } = request;
    const { bankFile } = transaction.prisma;
    // Two requests at once must not make two files.
    await transaction.rows(advisoryLock('bankFiles', ids.tenantId));
    const pay = await JobPay.open(transaction, request, 'period');
    const { job } = pay;
    if (!isReleased(job)) {
      const state = job.forecast === null ? `has the status ${job.jobStatus}` : 'is a forecast';
      throw new ApiError(409, `The job ${quote(job.name)} ${state}, and only a released legal job has a bank file`);
    }

    const ofJob = { jobId: job.id, format: body.format };
    if (body.replaces !== null && (await bankFile.count({ where: { ...ofJob, fileId: body.replaces } })) === 0)
      throw ApiError.of(400, [
        { path: ['replaces'], message: `The job has no ${body.format} file ${quote(body.replaces)}` },
      ]);
    const kept = await bankFile.findFirst({ where: { ...ofJob, isReplaced: false } });
    if (kept && kept.fileId !== body.replaces) {
      const made = Instant.fromTicks(kept.created).toDateString();
      return {
        ...kept,
        notices: [`This file was made on ${made} and is unchanged. Send it to the bank only once.`, ...kept.notices],
      };
    }
    if (kept) await bankFile.update({ where: { id: kept.id }, data: { isReplaced: true }, select: { id: true } });
    return this.make(transaction, pay, request);
  }

  private async make(transaction: Transaction, pay: JobPay, { ids: { tenantId }, body }: Request): Promise<BankFile> {
    const { bankFile } = transaction.prisma;
    const { job } = pay;
    const format = FORMATS[body.format];
    const payer = await payerOf(pay, format);
    const others = await bankFile.findMany({
      where: { jobId: job.id, isReplaced: false },
      select: { employeeIds: true },
    });
    const transfers = await transfersOf(pay, format, {
      leaveOut: body.leaveOut,
      paidIds: new Set(others.flatMap(({ employeeIds }) => employeeIds)),
      otherCurrencies: Object.values(FORMATS)
        .filter((other) => other !== format)
        .map(({ currency }) => currency),
    });

    const created = now();
    const numberOfDay = await bankFile.count({
      where: { tenantId, format: body.format, created: { gte: created.startOfDay().ticks } },
    });
    const fileId = `WW-${job.id}-${contentHash(`${tenantId} ${body.format} ${created.ticks}`).replace(/[\W_]/g, '').slice(0, 12).toUpperCase()}`;
    const executionDate = body.executionDate ?? firstWeekdayFrom(Instant.max(job.periodEnd, created.addDays(1)));
    const content = format.write({
      fileId,
      jobId: job.id,
      periodName: job.periodName,
      created,
      numberOfDay,
      executionDate,
      payer,
      transfers,
    });
    const total = Decimal.sum(transfers.map(({ amount }) => amount)).toString();
    const summary = `File ${fileId} pays ${total} ${format.currency} in ${transfers.length} transfers on ${executionDate.toDateString()}.`;
    const file = { fileId, content, notices: [summary, ...pay.notices.texts] };
    const employeeIds = transfers.map(({ employeeId }) => employeeId);
    await bankFile.create({
      data: { ...file, tenantId, jobId: job.id, format: body.format, created: created.ticks, employeeIds },
      select: { id: true },
    });
    return file;
  }
}
