import type { CommonFields } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import type { Warning } from '@wagewright/engine';
import type { Store } from '@wagewright/resources';
import type { Instant } from '@wagewright/values';

const NAMED_IN_WARNING = 5;

/** Reads the active definitions that were known at an evaluation date, and notes those that were not. */
export class DefinitionsAt {
  private readonly leftOut: string[] = [];

  constructor(
    private readonly session: Session,
    private readonly evaluationDate: Instant,
  ) {}

  /** Gives a function from a parent's id to its definitions. */
  async read<Item extends CommonFields>(
    store: Store<Item>,
    parents: readonly CommonFields[],
  ): Promise<(parent: CommonFields) => Item[]> {
    const parentIds = parents.map(({ id }) => id);
    const byParent = await store.table.readBy(
      this.session,
      store.resource.parent?.idName ?? '',
      parentIds,
      sql`status = 'Active'`,
    );
    const known = new Map(Array.from(byParent, ([id, items]) => [id, this.known(store, items)]));
    return ({ id }) => known.get(id) ?? [];
  }

  known<Item extends CommonFields>({ resource }: Store<Item>, items: readonly Item[]): Item[] {
    const isLater = ({ created }: Item): boolean => created?.isAfter(this.evaluationDate) ?? false;
    for (const item of items.filter(isLater))
      this.leftOut.push('name' in item ? `${resource.label} ${String(item.name)}` : resource.label);
    return items.filter((item) => !isLater(item));
  }

  warnings(): Warning[] {
    if (this.leftOut.length === 0) return [];
    const others = this.leftOut.length - NAMED_IN_WARNING;
    const names = this.leftOut.slice(0, NAMED_IN_WARNING).join(', ') + (others > 0 ? ` and ${others} more` : '');
    const cure = 'Use a later evaluation date, or import them with an earlier "created", if they should count.';
    return [
      {
        code: 'DefinedAfterEvaluationDate',
        message: `Left out because they were created after the evaluation date: ${names}. ${cure}`,
      },
    ];
  }
}
