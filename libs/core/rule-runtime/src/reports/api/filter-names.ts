export const comparisons = {
  Equals: 'eq',
  NotEquals: 'ne',
  Less: 'lt',
  Greater: 'gt',
  LessEquals: 'le',
  GreaterEquals: 'ge',
} as const;
export const textTests = ['Contains', 'StartsWith', 'EndsWith'];
export const dateParts = ['Year', 'Day', 'Hour', 'Minute', 'Time'];
export const keyFields = ['Id', 'Name', 'Identifier'];
