import { randomBytes } from 'node:crypto';
import {
  ApiError,
  limits,
  type NewPremiumKey,
  type PremiumEmployer,
  type PremiumKey,
  premiumKeySchema,
} from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { hashSecret } from '@wagewright/organisation';
import { idOf, type Row, Table, unsaved, type WriteContext } from '@wagewright/resources';
import { quote } from '@wagewright/values';
import { IS_ACTIVE, premiumEmployerStore } from './stores';

const PREFIX_LENGTH = 12;
const KEPT_KEY = /^mcp_[\w-]{32,}$/;

export const keyTable = new Table('premium', 'PremiumKey', premiumKeySchema);

export type KeyChoices = Pick<PremiumKey, 'name' | 'employers' | 'payrollCompany' | 'sandbox'>;

export interface AgentKey extends PremiumKey {
  readonly tenantId: number;
}

/** Null for a key that is unknown or revoked. Nothing is cached, so revoking takes effect at once. */
export async function findAgentKey(session: Session, hash: string): Promise<AgentKey | null> {
  const [row] = await session.rows<Row & { tenantId: number }>(
    sql`SELECT "tenantId", ${keyTable.columns.selection} FROM ${keyTable.name} WHERE hash = ${hash} AND ${IS_ACTIVE}`,
  );
  return row ? { ...keyTable.columns.fromRow(row), tenantId: row.tenantId } : null;
}

export function reaches(key: PremiumKey, { identifier, payrollCompany, status }: PremiumEmployer): boolean {
  const isInScope =
    key.employers.includes(identifier) || (payrollCompany !== null && payrollCompany === key.payrollCompany);
  return isInScope && status === 'Active';
}

export async function checkScope(
  { transaction, ids }: WriteContext,
  { employers, payrollCompany }: KeyChoices,
): Promise<void> {
  if (employers.length === 0 && payrollCompany === null)
    throw ApiError.of(400, [{ path: ['employers'], message: 'A key needs employers, a payrollCompany or both' }]);
  const known = await premiumEmployerStore.byNames(transaction, ids, employers);
  const problems = employers.flatMap((identifier, index) =>
    known.has(identifier)
      ? []
      : { path: ['employers', index], message: `There is no employer with the identifier ${quote(identifier)}` },
  );
  if (problems.length > 0) throw ApiError.of(400, problems.slice(0, limits.reportedProblems));
}

/** `keptKey` is one that the agent already has. */
export async function addKey(
  context: WriteContext,
  choices: KeyChoices,
  keptKey: string | null,
): Promise<NewPremiumKey> {
  const { transaction, ids, now: created } = context;
  const refuse = (message: string): ApiError => ApiError.of(400, [{ path: ['key'], message }]);
  await checkScope(context, choices);
  if (keptKey !== null && !KEPT_KEY.test(keptKey))
    throw refuse('A key is mcp_ and at least 32 random letters or digits. Leave it out to get one');
  const key = keptKey ?? `mcp_${randomBytes(32).toString('hex')}`;
  const hash = hashSecret(key);
  if (await transaction.prisma.premiumKey.findUnique({ where: { hash }, select: { id: true } }))
    throw refuse('This key has been used before');
  const draft: PremiumKey = { ...unsaved, ...choices, created, updated: created, prefix: key.slice(0, PREFIX_LENGTH) };
  const [stored = draft] = await keyTable.insert(transaction, [draft], () => ({
    tenantId: idOf(ids, 'tenantId'),
    hash,
  }));
  return { ...stored, key };
}
