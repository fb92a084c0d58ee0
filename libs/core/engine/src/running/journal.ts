import { type JsonObject, ValueError } from '@wagewright/values';
import { engineLimits } from '../limits';
import type { Effects, JsonText, LogEntry, TaskEntry, Warning, WarningCode } from '../model';
import { shortened } from './failures';

const countedThings = {
  logs: 'log entries',
  tasks: 'tasks',
  issues: 'issues',
  missingFacts: 'missing facts',
  customResults: 'custom results',
  payrunResults: 'payrun results',
  storeEntries: 'runtime values or attributes',
  retroRequests: 'scheduled retro runs',
  collectorValues: 'values in a collector',
  tags: 'tags',
  webhookCalls: 'calls of a webhook',
  nameLength: 'characters in a name',
  textLength: 'characters in a text',
  totalTextLength: 'characters in all that rules write',
} as const;

const TOO_MANY_WARNINGS: Warning = {
  code: 'too-many-warnings',
  message: `Only the first ${engineLimits.warnings} warnings are listed. Deal with them and run again to see the rest.`,
};

/** What the rules of one employee or case change leave behind, kept within the limits. */
export class Journal {
  /** The first broken limit. It is kept, because a rule may catch the error. */
  breach: string | null = null;
  private readonly logs: LogEntry[] = [];
  private readonly tasks = new Map<string, TaskEntry>();
  private readonly warnings = new Map<string, Warning>();
  /** The facts without which the employee cannot be paid, each as a sentence for the clerk. */
  readonly missingFacts = new Set<string>();
  private textLength = 0;
  private customResultCount = 0;
  private webhookCallCount = 0;

  get effects(): Effects {
    return { logs: this.logs, tasks: [...this.tasks.values()], warnings: [...this.warnings.values()] };
  }

  log(entry: LogEntry): void {
    this.limit('logs', this.logs.length + 1);
    for (const text of [entry.message, entry.error, entry.comment]) this.admitText(text ?? '');
    this.logs.push(entry);
  }

  /** A restart or a second pass asks for the same task again; it is added once. */
  addTask(task: TaskEntry): void {
    this.limit('tasks', this.tasks.size + 1);
    this.admitName(task.name, 'task');
    this.tasks.set(this.admitText(JSON.stringify(task)), task);
  }

  warn(code: WarningCode, message: string): void {
    const isFull = this.warnings.size >= engineLimits.warnings && !this.warnings.has(message);
    const warning = isFull ? TOO_MANY_WARNINGS : { code, message: shortened(message) };
    this.warnings.set(warning.message, warning);
  }

  /** Runs some rules, and gives a function that drops the warnings which they have raised themselves. */
  withDroppableWarnings(work: () => void): () => void {
    const earlierCount = this.warnings.size;
    work();
    if (this.warnings.size === earlierCount) return () => {};
    const raised = [...this.warnings.values()].slice(earlierCount).filter(({ code }) => code === 'rule-warning');
    return () => raised.forEach(({ message }) => this.warnings.delete(message));
  }

  reportMissingFact(message: string): void {
    this.limit('missingFacts', this.missingFacts.size + 1);
    this.missingFacts.add(shortened(message));
  }

  /** Takes over what a calculation has left that was tried with a journal of its own. */
  absorb(other: Journal): void {
    for (const entry of other.logs) this.log(entry);
    for (const task of other.tasks.values()) this.addTask(task);
    for (const { code, message } of other.warnings.values()) this.warn(code, message);
    for (const message of other.missingFacts) this.reportMissingFact(message);
  }

  countCustomResult(): void {
    this.limit('customResults', ++this.customResultCount);
  }

  countWebhookCall(): void {
    this.limit('webhookCalls', ++this.webhookCallCount);
  }

  admitName(name: string, owner: string): string {
    if (name.trim() === '') throw new ValueError(`A ${owner} needs a name`);
    this.limit('nameLength', name.length);
    return name;
  }

  admitText(text: string): string {
    this.limit('textLength', text.length);
    this.textLength += text.length;
    this.limit('totalTextLength', this.textLength);
    return text;
  }

  admitTags(tags: readonly string[] | null | undefined): readonly string[] | undefined {
    if (!tags || tags.length === 0) return undefined;
    this.limit('tags', tags.length);
    return tags.map((tag) => this.admitText(tag));
  }

  admitAttributes(attributes: JsonObject | null | undefined): JsonText | undefined {
    return attributes && Object.keys(attributes).length > 0 ? this.admitText(JSON.stringify(attributes)) : undefined;
  }

  limit(thing: keyof typeof countedThings, count: number): void {
    if (count <= engineLimits[thing]) return;
    this.breach ??= `The limit of ${engineLimits[thing]} ${countedThings[thing]} is exceeded`;
    throw new ValueError(this.breach);
  }
}
