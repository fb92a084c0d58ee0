import { Injectable } from '@nestjs/common';
import { ApiError, type PayrunJobHead, type PremiumSubmission } from '@wagewright/contracts';
import { Database, type Session, sql, type Transaction } from '@wagewright/database';
import { Settings } from '@wagewright/platform';
import { contentHash, now } from '@wagewright/utilities';
import type { Json } from '@wagewright/values';
import { newIdentifier } from '../identifiers';
import { readJobRepeats } from '../jobs/job-repeats';
import { StateRules } from '../rating/state-rules';
import { assess, type Assessment, type CheckedRow } from '../rows/assessment';
import { termsOf } from '../rows/policy-check';
import { normalFormOf, readRow } from '../rows/reported-row';
import { SsnHasher } from '../rows/ssn';
import { IS_ACTIVE, policyStore, readCoverage, stateRuleStore } from '../setup/stores';
import { readBilledRows } from './earlier-rows';
import { rowTable, submissionTable } from './tables';

export interface Filing {
  readonly tenantId: number;
  readonly employerId: number;
  readonly policyId: number;
  /** The employee's id is known for a row that comes from a payrun job. */
  readonly rows: readonly { readonly content: Json; readonly employeeId: number | null }[];
  readonly keyPrefix: string | null;
  readonly job: PayrunJobHead | null;
}

export interface Filed {
  readonly submission: PremiumSubmission;
  /** Null for a duplicate, whose `submission` is the first one. */
  readonly assessment: Assessment | null;
}

interface Assessed {
  readonly assessment: Assessment;
  readonly fingerprint: string;
  readonly secretCheck: string | null;
}

/** One validator and one calculation, for dry runs and submissions alike. */
@Injectable()
export class Submissions {
  private readonly ssns: SsnHasher;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.ssns = new SsnHasher(settings.premiumSecret);
  }

  dryRun(filing: Filing): Promise<Assessment> {
    return this.database.snapshot(async (session) => (await this.assess(session, filing)).assessment);
  }

  submit(filing: Filing): Promise<Filed> {
    return this.database.transaction(async (transaction) => {
      // A policy takes one file at a time: repeats and yearly caps depend on all that came before.
      await transaction.rows(
        sql`SELECT FROM ${policyStore.table.name} WHERE id = ${filing.policyId} FOR NO KEY UPDATE`,
      );
      const assessed = await this.assess(transaction, filing);
      const { assessment, fingerprint } = assessed;
      const [first] = await submissionTable.read(
        transaction,
        sql`"policyId" = ${filing.policyId} AND fingerprint = ${fingerprint}`,
      );
      // A file of which nothing was billed gets another chance once the policy has been put right.
      const isDuplicate = first && (first.greenRows > 0 || assessment.greenRows === 0);
      if (isDuplicate) return { submission: first, assessment: null };
      if (first)
        await transaction.prisma.premiumSubmission.update({ where: { id: first.id }, data: { fingerprint: null } });
      return { submission: await this.store(transaction, filing, assessed), assessment };
    });
  }

  private async assess(session: Session, filing: Filing): Promise<Assessed> {
    const { tenantId, employerId, policyId, job } = filing;
    const policy = await policyStore.get(session, { tenantId, employerId }, policyId);
    const coverage = await readCoverage(session, policy);
    const stateRules = new StateRules(await stateRuleStore.all(session, { tenantId }, IS_ACTIVE));
    const objections = job && (await readJobRepeats(session, tenantId, policyId, job));

    const reading = { coverage, today: now().startOfDay(), ssns: this.ssns };
    const file = filing.rows.map(({ content, employeeId }): CheckedRow => {
      const row = readRow(content, reading);
      return {
        row,
        terms: termsOf(row, coverage, stateRules),
        employeeId,
        objections: objections?.get(employeeId) ?? [],
      };
    });
    const hasSsns = file.some(({ row }) => row.ssnLastFour !== null);
    return {
      secretCheck: hasSsns ? await this.checkSecret(session, policyId) : null,
      fingerprint: contentHash(
        file
          .map(({ row }) => normalFormOf(row))
          .sort()
          .join('\n'),
      ),
      assessment: assess(file, coverage, await readBilledRows(session, coverage, file)),
    };
  }

  /** Under another secret the employees would all look new, and be billed again. */
  private async checkSecret(session: Session, policyId: number): Promise<string> {
    const { check } = this.ssns;
    const others = await session.rows(
      sql`SELECT FROM ${submissionTable.name} WHERE "policyId" = ${policyId} AND "secretCheck" <> ${check} LIMIT 1`,
    );
    if (others.length === 0) return check;
    throw new ApiError(
      409,
      'WAGEWRIGHT_PREMIUM_SECRET has changed since this policy was last reported on; the operator must restore it',
    );
  }

  private async store(transaction: Transaction, filing: Filing, assessed: Assessed): Promise<PremiumSubmission> {
    const { tenantId, employerId, policyId, keyPrefix, job } = filing;
    const { rows, ...totals } = assessed.assessment;
    const draft: PremiumSubmission = {
      id: 0,
      created: now(),
      identifier: newIdentifier(),
      fileIdentifier: newIdentifier(),
      payrunJobId: job?.id ?? null,
      employerId,
      policyId,
      keyPrefix,
      ...totals,
    };
    const [submission = draft] = await submissionTable.insert(transaction, [draft], () => ({
      tenantId,
      fingerprint: assessed.fingerprint,
      secretCheck: assessed.secretCheck,
      jobPeriodStart: job?.periodStart.ticks ?? null,
    }));
    await rowTable.insert(
      transaction,
      rows.map((row) => ({ ...row, submissionId: submission.id })),
      ({ employeeKey }) => ({ tenantId, policyId, employeeKey }),
    );
    return submission;
  }
}
