import type { JobWarning } from '@wagewright/contracts';
import type { Warning } from '@wagewright/engine';

const MAX_GROUPS = 100;
const NAMED_EMPLOYEES = 10;
const OVERFLOW: Warning = {
  code: 'MoreWarnings',
  message: `There are more than ${MAX_GROUPS} kinds of warning. Settle those above to see the others.`,
};

/** Gathers equal warnings, so that a job of any size has few enough to read. */
export class WarningGroups {
  private readonly groups = new Map<string, JobWarning>();

  addForJob(warnings: readonly Warning[]): this {
    return this.merge(warnings.map((warning) => ({ ...warning, employeeCount: 0, employeeIdentifiers: [] })));
  }

  addForEmployee(identifier: string, warnings: readonly Warning[]): this {
    return this.merge(warnings.map((warning) => ({ ...warning, employeeCount: 1, employeeIdentifiers: [identifier] })));
  }

  merge(groups: readonly JobWarning[]): this {
    for (const { employeeCount, employeeIdentifiers, ...warning } of groups) {
      const isRoom = this.groups.has(warning.message) || this.groups.size < MAX_GROUPS;
      const { code, message } = isRoom ? warning : OVERFLOW;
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
}
