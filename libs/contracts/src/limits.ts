const MEGABYTE = 1024 * 1024;

/** What the API accepts. docs/limits.md explains them. */
export const limits = {
  bodyBytes: 8 * MEGABYTE,
  bulkBodyBytes: 128 * MEGABYTE,
  yamlLength: 16 * MEGABYTE,
  jsonDepth: 64,
  nameLength: 128,
  lookupKeyLength: 512,
  textLength: MEGABYTE,
  fileLength: 32 * MEGABYTE,
  listLength: 1_000_000,
  filterLength: 8192,
  filterDepth: 32,

  comparedChanges: 100_000,
  answerBytes: 2048 * MEGABYTE,
  passwordLength: 256,
  fieldActions: 200,
  fieldActionLength: 2000,
  idempotencyKeyLength: 255,
  webhookReplyBytes: MEGABYTE,

  previewedEmployees: 5000,
  reportedProblems: 100,
} as const;
