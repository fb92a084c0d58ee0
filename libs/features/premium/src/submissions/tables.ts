import { premiumRowSchema, premiumSubmissionSchema } from '@wagewright/contracts';
import { Table } from '@wagewright/resources';

export const submissionTable = new Table('premium', 'PremiumSubmission', premiumSubmissionSchema);
export const rowTable = new Table('premium', 'PremiumRow', premiumRowSchema);
