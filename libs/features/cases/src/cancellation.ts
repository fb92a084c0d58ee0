import { ApiError, type CaseChange, type CaseChangeSetup } from '@wagewright/contracts';
import type { Session, Transaction } from '@wagewright/database';
import type { CancelledChange } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';

/** The stored change that a setup cancels, or null if it is no cancellation. */
export async function readCancelledChange(
  session: Session,
  tenantId: number,
  setup: CaseChangeSetup,
): Promise<CancelledChange | null> {
  if (setup.cancellationId === null) return null;
  const change = await session.prisma.caseChange.findFirst({
    where: { id: setup.cancellationId, tenantId, employeeId: setup.employeeId },
    include: { caseValues: { select: { id: true }, orderBy: { id: 'asc' } } },
  });
  if (!change) throw new ApiError(404, `There is no case change with the id ${setup.cancellationId} to cancel`);
  if (change.cancellationId !== null)
    throw new ApiError(400, `Case change ${change.id} is cancelled already, or is a cancellation itself`);
  return {
    caseName: change.validationCaseName ?? '',
    created: change.created.toString(),
    divisionId: change.divisionId,
    forecast: change.forecast,
    valueIds: change.caseValues.map(({ id }) => id),
  };
}

/** Points each cancelled change at its cancellation. Its values stay as they are. */
export async function markCancelled(transaction: Transaction, changes: readonly CaseChange[]): Promise<void> {
  for (const { id, cancellationId, cancellationDate } of changes) {
    if (id === 0 || cancellationId === null) continue;
    await transaction.prisma.caseChange.update({
      where: { id: cancellationId },
      data: { cancellationId: id, cancellationDate: cancellationDate?.ticks },
    });
  }
}

/** Exchange files name the change to cancel by its date. */
export async function findChangeCreatedAt(
  session: Session,
  tenantId: number,
  employeeId: number | null,
  created: Instant,
): Promise<number | null> {
  const change = await session.prisma.caseChange.findFirst({
    where: { tenantId, employeeId, created: created.ticks },
    orderBy: { id: 'asc' },
    select: { id: true },
  });
  return change?.id ?? null;
}
