import type { CaseChange } from '@wagewright/contracts';

/** No more fit into a header. The tenant's log has them all. */
const LISTED_WARNINGS = 8;

/** Counts the changes of one request, and keeps their first warnings. */
export class BulkTally {
  storedCount = 0;
  private seenCount = 0;
  private warningCount = 0;
  private readonly listed: string[] = [];

  get notices(): string[] {
    const more = this.warningCount - this.listed.length;
    return more === 0
      ? this.listed
      : [`There are ${this.warningCount} warnings; the tenant's log has all.`, ...this.listed];
  }

  add(changes: readonly CaseChange[]): void {
    for (const { id, warnings } of changes) {
      if (id !== 0) this.storedCount++;
      this.warningCount += warnings.length;
      for (const { message } of warnings.slice(0, LISTED_WARNINGS - this.listed.length))
        this.listed.push(`Case change at index ${this.seenCount}: ${message}`);
      this.seenCount++;
    }
  }
}
