import {
  ApiError,
  type CommonFields,
  type NewPremiumKey,
  type Path,
  type PremiumEmployer,
  type PremiumFile,
  type PremiumImportReport,
  type PremiumPolicy,
} from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { hashSecret } from '@wagewright/organisation';
import { at, idOf, type OwnerIds, save, type Saved, Store, type WriteContext } from '@wagewright/resources';
import { quote } from '@wagewright/values';
import { addKey, checkScope, keyTable } from './agent-keys';
import { chargeStore, policyStore, premiumEmployerStore, rateStore, stateRuleStore } from './stores';

type EmployerInFile = PremiumFile['employers'][number];
type PolicyInFile = EmployerInFile['policies'][number];
type Count = PremiumImportReport['counts'][number];

const UNSTORED = { id: 0, created: null, updated: null } as const;

/** An object without an identifier is the stored one that looks like it. */
function identifierOf<Item extends { identifier: string }>(
  given: Item,
  stored: readonly Item[],
  isAlike: (other: Item) => boolean,
): string {
  if (given.identifier) return given.identifier;
  const [match, ...others] = stored.filter(isAlike);
  if (others.length > 0) throw new ApiError(400, 'More than one stored object matches this entry; add its identifier');
  return match?.identifier ?? '';
}

function refuseRepeats(place: Path, keys: readonly (string | null)[], fault: string): void {
  const seen = new Set<string | null>();
  for (const [index, key] of keys.entries()) {
    if (key !== null && seen.has(key)) throw ApiError.of(400, [{ path: [...place, index], message: fault }]);
    seen.add(key);
  }
}

/** Stores one file, in the transaction of its context. */
export class PremiumImport {
  private readonly counts = new Map<string, Count>();
  private readonly newKeys: NewPremiumKey[] = [];
  private removedCount = 0;

  constructor(private readonly context: WriteContext) {}

  async run({ stateRules, employers, keys }: PremiumFile): Promise<PremiumImportReport> {
    const { transaction, ids } = this.context;
    const rules = stateRules.map((rule) => ({ ...UNSTORED, ...rule }));
    await at(['stateRules'], () => this.save(stateRuleStore, ids, rules));

    const names = employers.map(({ identifier, name }) => identifier || name);
    refuseRepeats(['employers'], names, 'This employer is listed twice');
    const stored = await premiumEmployerStore.all(transaction, ids);
    for (const [index, employer] of employers.entries())
      await at(['employers', index], () => this.importEmployer(employer, stored));

    refuseRepeats(
      ['keys'],
      keys.map(({ name }) => name),
      'A key of this name is listed twice',
    );
    for (const [index, key] of keys.entries()) await at(['keys', index], () => this.importKey(key));
    return { counts: [...this.counts.values()], removedCount: this.removedCount, newKeys: this.newKeys };
  }

  private async importEmployer(
    { policies, ...given }: EmployerInFile,
    stored: readonly PremiumEmployer[],
  ): Promise<void> {
    const { transaction } = this.context;
    const employer = { ...UNSTORED, ...given };
    const identifier = identifierOf<PremiumEmployer>(employer, stored, ({ name }) => name === given.name);
    const { id } = await this.saveOne(premiumEmployerStore, this.context.ids, { ...employer, identifier });

    const ids = { ...this.context.ids, employerId: id };
    const terms = policies.map((policy) => policy.identifier || `${policy.effectiveDate} ${policy.policyNumber}`);
    refuseRepeats(['policies'], terms, 'This policy is listed twice');
    const storedPolicies = await policyStore.all(transaction, ids);
    for (const [index, policy] of policies.entries())
      await at(['policies', index], () => this.importPolicy(ids, policy, storedPolicies));
  }

  private async importPolicy(
    ids: OwnerIds,
    { rates, charges, ...given }: PolicyInFile,
    stored: readonly PremiumPolicy[],
  ): Promise<void> {
    const policy = { ...UNSTORED, ...given };
    const identifier = identifierOf<PremiumPolicy>(
      policy,
      stored,
      ({ policyNumber, effectiveDate }) =>
        policyNumber === given.policyNumber && effectiveDate.equals(given.effectiveDate),
    );
    const before = stored.find((candidate) => candidate.identifier === identifier)?.locations ?? [];
    const locations = given.locations.map(({ identifier: own, state }, index) => ({
      identifier: own || (before[index]?.state === state ? before[index].identifier : ''),
      state,
    }));
    const { id } = await this.saveOne(policyStore, ids, { ...policy, identifier, locations });

    const below = { ...ids, policyId: id };
    await at(['rates'], () =>
      this.replace(
        rateStore,
        below,
        rates.map((rate) => ({ ...UNSTORED, ...rate })),
      ),
    );
    await at(['charges'], () =>
      this.replace(
        chargeStore,
        below,
        charges.map((charge) => ({ ...UNSTORED, ...charge })),
      ),
    );
  }

  /** A key is known by its name. A revoked one stays revoked. */
  private async importKey({ key, ...choices }: PremiumFile['keys'][number]): Promise<void> {
    const { transaction, ids, now: updated } = this.context;
    const isOwn = sql`"tenantId" = ${idOf(ids, 'tenantId')}`;
    const isSame = key === null ? sql`name = ${choices.name}` : sql`hash = ${hashSecret(key)}`;
    const known = await keyTable.read(transaction, sql`${isOwn} AND ${isSame}`);
    const [active, ...others] = known.filter(({ status }) => status === 'Active');
    if (others.length > 0)
      throw new ApiError(400, `Several keys are called ${quote(choices.name)}; revoke all but one`);
    if (known.length === 0) {
      const made = await addKey(this.context, choices, key);
      if (key === null) this.newKeys.push(made);
    } else if (active) {
      await checkScope(this.context, choices);
      await keyTable.update(transaction, [{ ...active, ...choices, updated }]);
    }
    this.tally('PremiumKey', known.length === 0 ? 'created' : active ? 'updated' : 'unchanged');
  }

  /** A charge that was renamed in the file would otherwise be billed under both names. */
  private async replace<Item extends CommonFields>(
    store: Store<Item>,
    ids: OwnerIds,
    items: readonly Item[],
  ): Promise<void> {
    const keptIds = (await this.save(store, ids, items)).map(({ id }) => id);
    const removed = await this.context.transaction.rows(
      sql`DELETE FROM ${store.table.name} WHERE ${store.ownedBy(ids)} AND id <> ALL(${keptIds}::int[]) RETURNING id`,
    );
    this.removedCount += removed.length;
  }

  private async saveOne<Item extends CommonFields>(store: Store<Item>, ids: OwnerIds, item: Item): Promise<Item> {
    const [saved = item] = await this.save(store, ids, [item]).catch((error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      throw ApiError.of(
        error.status,
        error.problems.map(({ path, message }) => ({ path: path.slice(1), message })),
      );
    });
    return saved;
  }

  private async save<Item extends CommonFields>(
    store: Store<Item>,
    ids: OwnerIds,
    items: readonly Item[],
  ): Promise<Item[]> {
    const requests = items.map((item) => ({ item }));
    const saved = await save(store, { ...this.context, ids }, requests, { match: (_, sameKey) => sameKey });
    for (const { outcome } of saved) this.tally(store.resource.name, outcome);
    return saved.map(({ item }) => item);
  }

  private tally(kind: string, outcome: Saved<unknown>['outcome']): void {
    const count = this.counts.get(kind) ?? { kind, created: 0, updated: 0, unchanged: 0 };
    this.counts.set(kind, { ...count, [outcome]: count[outcome] + 1 });
  }
}
