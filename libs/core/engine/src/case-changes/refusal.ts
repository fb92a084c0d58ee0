import { type CaseIssueType, caseIssueTypes } from '@wagewright/values';
import type { CaseIssue } from '../model';

export interface IssuePlace {
  readonly caseName: string;
  readonly caseSlot?: string | null;
  readonly caseFieldName?: string | null;
}

/** An issue's number is its type's, negated. */
export function issueOf(issueType: CaseIssueType, place: IssuePlace, message: string): CaseIssue {
  const { caseName, caseSlot = null, caseFieldName = null } = place;
  return { issueType, number: 0 - caseIssueTypes.indexOf(issueType), caseName, caseSlot, caseFieldName, message };
}

/** A change that cannot be stored as it is. */
export class Refusal extends Error {
  constructor(readonly issues: readonly CaseIssue[]) {
    super(issues.map(({ message }) => message).join('\n'));
  }
}

export function refuse(issueType: CaseIssueType, place: IssuePlace, message: string): never {
  throw new Refusal([issueOf(issueType, place, message)]);
}
