import type { JobWarning } from '@wagewright/contracts';
import type { Warning } from '@wagewright/engine';

const MAX_GROUPS = 100;
const NAMED_EMPLOYEES = 10;
/** Each amount is a warning of its own, and they must leave room for the other kinds. */
const MAX_OPEN_CORRECTIONS = 20;
const MORE_CORRECTIONS = {
  code: 'correction-open',
  message: "More corrections are not paid. The job's open corrections list each with its employee and amount.",
};
const OVERFLOW: Warning = {
  code: 'MoreWarnings',
  message: `There are more than ${MAX_GROUPS} kinds of warning. Settle those above to see the others.`,
};

/** Gathers equal warnings, so that a job of any size has few enough to read. */
export class WarningGroups {
  private readonly groups = new Map<string, JobWarning>();

  private openCorrectionCount = 0;

  addForJob(warnings: readonly Warning[]): this {
    return this.merge(warnings.map((warning) => ({ ...warning, employeeCount: 0, employeeIdentifiers: [] })));
  }

  addForEmployee(identifier: string, warnings: readonly Warning[]): this {
    return this.merge(warnings.map((warning) => ({ ...warning, employeeCount: 1, employeeIdentifiers: [identifier] })));
  }

  merge(groups: readonly JobWarning[]): this {
    for (const { employeeCount, employeeIdentifiers, ...warning } of groups) {
      const { code, message } = this.groups.has(warning.message) ? warning : this.admit(warning);
      const group = this.groups.get(message);
      this.groups.set(message, {
        code,
        message,
        employeeCount: (group?.employeeCount ?? 0) + employeeCount,
        employeeIdentifiers: [...(group?.employeeIdentifiers ?? []), ...employeeIdentifiers].slice(0, NAMED_EMPLOYEES),
      });
    }
    return this;
  }

  list(): JobWarning[] {
    return [...this.groups.values()];
  }

  private admit(warning: Pick<JobWarning, 'code' | 'message'>): Pick<JobWarning, 'code' | 'message'> {
    if (warning.code === MORE_CORRECTIONS.code && ++this.openCorrectionCount > MAX_OPEN_CORRECTIONS)
      return MORE_CORRECTIONS;
    return this.groups.size < MAX_GROUPS ? warning : OVERFLOW;
  }
}
