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
  importedRevision: 1_000_000_000,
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
  /** Of each kind of change since a job was calculated, so many are described. All are counted. */
  listedInputChanges: 50,
  reportedProblems: 100,

  documentBytes: 1024 * MEGABYTE,
  queryAnswerBytes: 64 * MEGABYTE,
  reportQueries: 100_000,
  reportMinutes: 10,
  printedPayslips: 2000,
  printedRows: 50_000,
  heldCells: 2_000_000,
  templateLength: 4 * MEGABYTE,
  transformedXmlLength: 64 * MEGABYTE,

  accountsPerEmployee: 10,

  premiumBodyBytes: 5 * MEGABYTE,
  premiumRows: 5000,
  premiumBatchCalls: 100,
  premiumJobEmployees: 100_000,
  premiumListLength: 10_000,
} as const;
