import { caseChangeHeadSchema, caseDocumentSchema, caseValueSchema } from '@wagewright/contracts';
import { Table } from '@wagewright/resources';

export const caseChangeTable = new Table('case', 'CaseChange', caseChangeHeadSchema);
export const caseValueTable = new Table('case', 'CaseValue', caseValueSchema);
export const caseDocumentTable = new Table('case', 'CaseDocument', caseDocumentSchema);
