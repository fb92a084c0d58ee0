import { Instant } from '@wagewright/values';
import { type CaseValueColumns, type CaseValueRow, cellOf, rowsByValue } from '../model';
import { fromTicks } from '../model/wire';

/** The stored values of a batch. An owner's rows are made when their turn comes, so that they are short-lived. */
export class BatchValues {
  private readonly rowsByOwner: ReadonlyMap<number | null, readonly number[]>;

  constructor(private readonly columns: CaseValueColumns) {
    this.rowsByOwner = rowsByValue(columns, columns.employeeId);
  }

  /** Null gives the tenant's own. */
  of(employeeId: number | null): CaseValueRow[] {
    const { columns } = this;
    return (this.rowsByOwner.get(employeeId) ?? []).map((index) => ({
      id: cellOf(columns.id, index),
      fieldName: cellOf(columns.fieldName, index),
      slot: cellOf(columns.slot, index),
      divisionId: cellOf(columns.divisionId, index),
      forecast: cellOf(columns.forecast, index),
      value: cellOf(columns.value, index),
      start: cellOf(columns.start, index),
      end: cellOf(columns.end, index),
      created: cellOf(columns.created, index),
      cancellationDate: cellOf(columns.cancellationDate, index),
      cancelsId: cellOf(columns.cancelsId, index),
      operation: cellOf(columns.operation, index),
      revision: cellOf(columns.revision, index),
      tags: cellOf(columns.tags, index),
      attributes: cellOf(columns.attributes, index),
    }));
  }

  /** Whether a value that was stored after a revision starts before a moment. */
  hasBackdated(employeeId: number, revision: number, moment: Instant): boolean {
    const { columns } = this;
    return (this.rowsByOwner.get(employeeId) ?? []).some((index) => {
      const start = cellOf(columns.revision, index) > revision ? cellOf(columns.start, index) : null;
      return start !== null && fromTicks(start).isBefore(moment);
    });
  }
}
