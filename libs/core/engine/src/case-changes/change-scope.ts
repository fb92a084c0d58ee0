import { ValueError } from '@wagewright/values';
import { RuleContext } from '../running/rule-context';
import type { CaseChangeScope, IssueList } from '../scopes/case-scopes';
import { attributeStore, EnteredCase } from './pending-case';

/** What a rule may change beside the fields. */
export interface ChangeHead {
  reason: string | null;
  forecast: string | null;
}

/** For build functions, whose API has no issues. */
export const noIssues: IssueList = {
  hasIssues: false,
  addIssue() {
    throw new ValueError('Only a validate function can add an issue');
  },
};

/** `family` gives the cases of the change. Rules can name any other case too, and change its attributes in vain. */
export function changeScopeOf(
  context: RuleContext,
  entered: EnteredCase,
  head: ChangeHead,
  issues: IssueList,
  family: () => readonly EnteredCase[],
): CaseChangeScope {
  return {
    case: entered,
    get hasIssues() {
      return issues.hasIssues;
    },
    addIssue: issues.addIssue,
    get reason() {
      return head.reason;
    },
    set reason(reason) {
      head.reason = reason === null ? null : context.journal.admitText(reason);
    },
    get forecast() {
      return head.forecast;
    },
    set forecast(forecast) {
      head.forecast = forecast?.trim() ? context.journal.admitName(forecast, 'forecast') : null;
    },
    caseNamed(name) {
      const definition = context.find(context.payroll.cases, name);
      if (!definition) return null;
      const member = [entered, ...family()].find((candidate) => candidate.name === definition.name);
      return member ?? { ...definition, attributes: attributeStore(context, definition.attributes) };
    },
  };
}
