import { ApiError, limits, type Path, type Problem } from '@wagewright/contracts';

/** What is wrong in the `history` of a file. */
export class Faults {
  private readonly problems: Problem[] = [];

  constructor(private readonly path: Path) {}

  add(place: Path, message: string): void {
    if (this.problems.length < limits.reportedProblems) this.problems.push({ path: [...this.path, ...place], message });
  }

  /** A row whose key is null may repeat. */
  addRepeats<Item>(
    list: string,
    rows: readonly Item[],
    keyOf: (row: Item) => string | number | null,
    message: string,
  ): void {
    const seen = new Set<string | number>();
    for (const [index, row] of rows.entries()) {
      const key = keyOf(row);
      if (key === null) continue;
      if (seen.has(key)) this.add([list, index], message);
      seen.add(key);
    }
  }

  throwIfAny(): void {
    if (this.problems.length > 0) throw ApiError.of(400, this.problems);
  }
}
