import type { Employee } from '@wagewright/contracts';

const NAMED_EMPLOYEES = 8;

export type Person = Pick<Employee, 'id' | 'identifier' | 'firstName' | 'lastName'>;

export function fullNameOf({ firstName, lastName, identifier }: Person): string {
  return `${firstName} ${lastName}`.trim() || identifier;
}

export function describeEmployee(employee: Person): string {
  return `${fullNameOf(employee)} (${employee.identifier})`;
}

/** What the reader of a report should know. Equal notices are one, which names the first few employees. */
export class Notices {
  private readonly concerned = new Map<string, { names: string[]; ids: Set<number> }>();

  get texts(): string[] {
    return Array.from(this.concerned, ([message, { names, ids }]) => {
      const more = ids.size > names.length ? ` and ${ids.size - names.length} more` : '';
      return names.length === 0 ? `${message}.` : `${message}: ${names.join(', ')}${more}.`;
    });
  }

  add(message: string, employee?: Person): void {
    const entry = this.concerned.get(message) ?? { names: [], ids: new Set<number>() };
    this.concerned.set(message, entry);
    if (!employee || entry.ids.has(employee.id)) return;
    entry.ids.add(employee.id);
    if (entry.names.length < NAMED_EMPLOYEES) entry.names.push(describeEmployee(employee));
  }
}
