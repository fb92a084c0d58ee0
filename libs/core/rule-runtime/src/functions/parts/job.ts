import type { TypeArgument } from '../../dotnet';
import { DatePeriod } from '../../values/date-period';
import { fromJson, toJson } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';
import type { InPayrun } from '../payrun-scope';

/** The payrun job and its attributes. */
export class Job extends functionPart<InPayrun>() {
  get payrunId(): number {
    return this.scope.payrun.job.payrun.id;
  }

  get payrunName(): string {
    return this.scope.payrun.job.payrun.name;
  }

  get cycleName(): string {
    return this.scope.payrun.cycleName;
  }

  get periodName(): string {
    return this.scope.payrun.periodName;
  }

  get forecast(): string | null {
    return this.scope.payrun.job.forecast;
  }

  get isForecast(): boolean {
    return Boolean(this.forecast?.trim());
  }

  get previewJob(): boolean {
    return this.scope.payrun.job.isPreview;
  }

  get executionPhase(): string {
    return this.scope.payrun.phase;
  }

  get retroPeriod(): DatePeriod | null {
    return this.scope.payrun.retroPeriod && DatePeriod.of(this.scope.payrun.retroPeriod);
  }

  get isOffCycle(): boolean {
    return this.scope.payrun.job.offCycle !== undefined && !this.isRetroPayrun;
  }

  get isRetroPayrun(): boolean {
    return this.scope.payrun.retroPeriod !== null;
  }

  get isCycleRetroPayrun(): boolean {
    return this.scope.payrun.retroPeriod !== null && this.payroll.cycle.contains(this.scope.payrun.retroPeriod.start);
  }

  getPayrunJobAttribute(name: string): unknown {
    return fromJson(this.scope.payrun.jobAttributes.get(name));
  }

  getPayrunJobAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getPayrunJobAttribute(name), defaultValue);
  }

  setPayrunJobAttribute(name: string, value: unknown): void {
    this.scope.payrun.jobAttributes.set(name, toJson(value));
  }

  removePayrunJobAttribute(name: string): boolean {
    const wasSet = this.getPayrunJobAttribute(name) !== null;
    this.setPayrunJobAttribute(name, null);
    return wasSet;
  }
}
