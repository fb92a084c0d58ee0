import { findAccountFaults } from '@wagewright/banking';
import { ApiError, limits, type Problem } from '@wagewright/contracts';
import { isSwitchedOn } from '@wagewright/engine';
import type { WriteContext } from '@wagewright/resources';
import { isJsonObject, type JsonObject, quote } from '@wagewright/values';

/** With this attribute, a tenant refuses an account that no bank would take. Without it, the account is stored with a warning. */
export const ACCOUNT_POLICY = 'policy.refuseFaultyAccounts';

type Holder = { readonly attributes: JsonObject | null } & (
  { readonly identifier: string } | { readonly name: string }
);

async function hasPolicy({ transaction, ids }: WriteContext, own: JsonObject | null): Promise<boolean> {
  const { tenantId } = ids;
  const tenant =
    typeof tenantId === 'number' ? await transaction.prisma.tenant.findUnique({ where: { id: tenantId } }) : null;
  const attributes: unknown = tenant?.attributes;
  return isSwitchedOn(own?.[ACCOUNT_POLICY]) || (isJsonObject(attributes) && isSwitchedOn(attributes[ACCOUNT_POLICY]));
}

/** Checks the bank details of employees, divisions or tenants as they are entered. */
export async function reviewAccounts(
  context: WriteContext,
  changes: readonly { item: Holder; replaced: Holder | null }[],
): Promise<Problem[]> {
  const problems = changes.flatMap(({ item, replaced }, index) =>
    findAccountFaults(item.attributes, replaced?.attributes).map((fault) => ({
      path: [index, 'attributes'],
      message: `A bank file cannot use the account of ${quote('identifier' in item ? item.identifier : item.name)}: ${fault}`,
    })),
  );
  if (problems.length > 0 && (await hasPolicy(context, changes[0]?.item.attributes ?? null)))
    throw ApiError.of(400, problems.slice(0, limits.reportedProblems));
  return problems;
}
