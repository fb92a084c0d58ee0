import type { RuleScope } from '@wagewright/engine';
import { quote, ValueError } from '@wagewright/values';
import { toText } from '../../dotnet';
import { runningScripts } from '../../scripts/running-scripts';
import { plain } from '../../values/plain-values';
import { functionPart } from '../composition';
import type { PayrollAndEmployee } from './payroll-and-employee';
import type { TenantAndUser } from './tenant-and-user';

/** Its values replace the messages of issues. */
const ISSUE_LOOKUP = 'Action';

type Needs = Pick<PayrollAndEmployee, 'setNamespace'> & Pick<TenantAndUser, 'userCulture'>;

/** The messages of the issues that scripts declare with `ActionIssue`. */
export class IssueMessages extends functionPart<RuleScope, Needs>() {
  getAttributeIssue(name: string, parameters: readonly unknown[]): string {
    const issue = runningScripts().issueNamed(name);
    if (!issue) throw new ValueError(`No public method of this function has an ActionIssue named ${quote(name)}`);
    if (issue.parameterCount !== parameters.length) {
      throw new ValueError(
        `The issue ${name} takes ${issue.parameterCount} values, and was given ${parameters.length}`,
      );
    }
    const { lookups } = this.payroll;
    const lookupName = this.setNamespace(ISSUE_LOOKUP, null);
    const ownText = lookups.has(lookupName) ? lookups.byKey(lookupName, name, this.userCulture) : null;
    return (ownText || issue.message).replace(/\((\d)\)/g, (placeholder, index: string) =>
      Number(index) < parameters.length ? toText(plain(parameters[Number(index)])) : placeholder,
    );
  }
}
