import type { Instant, LogLevel } from '@wagewright/values';
import type { Dictionary } from '../../dotnet';
import { toJsonObject } from '../../values/plain-values';
import { functionPart } from '../composition';

type Attributes = Dictionary<string, unknown> | null;

/** What a rule leaves for people to read: log entries, tasks and warnings. */
export class Messages extends functionPart() {
  log(level: LogLevel, message: string | null, error: string | null = null, comment: string | null = null): void {
    this.payroll.log(level, message ?? '', error, comment);
  }

  logMessage(message: string | null, level: LogLevel): void {
    this.log(level, message);
  }

  logVerbose(message: string, error: string | null, comment: string | null): void {
    this.log('Verbose', message, error, comment);
  }

  logDebug(message: string, error: string | null, comment: string | null): void {
    this.log('Debug', message, error, comment);
  }

  logInformation(message: string, error: string | null, comment: string | null): void {
    this.log('Information', message, error, comment);
  }

  logWarning(message: string, error: string | null, comment: string | null): void {
    this.log('Warning', message, error, comment);
  }

  logError(message: string, error: string | null, comment: string | null): void {
    this.log('Error', message, error, comment);
  }

  logFatal(message: string, error: string | null, comment: string | null): void {
    this.log('Fatal', message, error, comment);
  }

  logErrorException(exception: Error, message: string | null, comment: string | null): void {
    this.log('Error', message ?? exception.message, exception.message, comment);
  }

  logFatalException(exception: Error, message: string | null, comment: string | null): void {
    this.log('Fatal', message ?? exception.message, exception.message, comment);
  }

  addTask(
    name: string,
    instruction: string,
    scheduled: Instant,
    category: string | null,
    attributes: Attributes,
  ): void {
    this.payroll.addTask({ name, instruction, scheduled, category, attributes: toJsonObject(attributes) });
  }

  warn(message: string): void {
    this.payroll.warn('rule-warning', message);
  }
}
