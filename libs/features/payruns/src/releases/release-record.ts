import {
  type PayDefinitions,
  payDefinitionsSchema,
  type PayrunJobHead,
  payrunJobHeadSchema,
  readWith,
  type ReleasedEmployer,
  releasedEmployerSchema,
} from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { Instant, parseJson } from '@wagewright/values';

/** What was frozen of a job as a whole when it was released. prisma/schema/payments.prisma describes the fields. */
export interface Release {
  readonly jobId: number;
  readonly tenantId: number;
  readonly payrollId: number;
  readonly divisionId: number;
  readonly name: string;
  readonly periodName: string;
  readonly periodStart: Instant;
  readonly payDay: Instant;
  readonly isImported: boolean;
  readonly isBeforeLedger: boolean;
  readonly isVoid: boolean;
  readonly countedJobIds: readonly number[];
  readonly employer: ReleasedEmployer;
  readonly definitions: PayDefinitions | null;
  readonly isPosted: boolean;
  readonly deletedJob: PayrunJobHead | null;
}

/** Null for a job that was never released. */
export async function readRelease({ prisma }: Session, tenantId: number, jobId: number): Promise<Release | null> {
  const row = await prisma.jobRelease.findFirst({ where: { jobId, tenantId } });
  if (!row) return null;
  return {
    ...row,
    periodStart: Instant.fromTicks(row.periodStart),
    payDay: Instant.fromTicks(row.payDay),
    employer: readWith(releasedEmployerSchema, parseJson(row.employer)),
    definitions: row.definitions === null ? null : readWith(payDefinitionsSchema, parseJson(row.definitions)),
    deletedJob: row.deletedJob === null ? null : readWith(payrunJobHeadSchema, parseJson(row.deletedJob)),
  };
}

export async function storeRelease({ prisma }: Session, release: Release): Promise<void> {
  const data = {
    ...release,
    periodStart: release.periodStart.ticks,
    payDay: release.payDay.ticks,
    countedJobIds: [...release.countedJobIds],
    employer: JSON.stringify(release.employer),
    definitions: release.definitions && JSON.stringify(release.definitions),
    deletedJob: release.deletedJob && JSON.stringify(release.deletedJob),
  };
  await prisma.jobRelease.upsert({
    where: { jobId: release.jobId },
    create: data,
    update: data,
    select: { jobId: true },
  });
}
