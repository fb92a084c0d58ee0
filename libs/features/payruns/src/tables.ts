import {
  jobFailureSchema,
  jobStatusChangeSchema,
  ledgerEntrySchema,
  openCorrectionSchema,
  payrunJobHeadSchema,
} from '@wagewright/contracts';
import { Table, tableName } from '@wagewright/resources';

export const jobTable = new Table('payrun', 'PayrunJob', payrunJobHeadSchema);
export const failureTable = new Table('payrun', 'JobFailure', jobFailureSchema);
export const openCorrectionTable = new Table('payrun', 'OpenCorrection', openCorrectionSchema);
export const statusChangeTable = new Table('payrun', 'JobStatusChange', jobStatusChangeSchema);
export const ledgerTable = new Table('payrun', 'LedgerEntry', ledgerEntrySchema);

export const BATCHES = tableName('payrun', 'JobBatch');
export const PACKED_RESULTS = tableName('payrun', 'PackedResult');
export const LAYOUTS = tableName('payrun', 'ResultLayout');
export const JOB_INPUTS = tableName('payrun', 'JobInput');
export const RELEASES = tableName('payrun', 'JobRelease');
export const RELEASED_EMPLOYEES = tableName('payrun', 'ReleasedEmployee');
export const KEPT_RESULTS = tableName('payrun', 'KeptResult');
export const OPEN_AMOUNTS = tableName('payrun', 'OpenAmount');
