const MEGABYTE = 1024 * 1024;

/** What the readers of files accept. docs/limits.md explains them. */
export const fileLimits = {
  sheetBytes: 64 * MEGABYTE,
  unpackedBytes: 256 * MEGABYTE,
  zipEntries: 10_000,
  sheetRows: 1_048_576,
  sheetColumns: 16_384,
  cells: 10_000_000,
  /** How far down the header may be. */
  titleRows: 50,
  employeeRows: 100_000,
  reportedCells: 1000,
} as const;
