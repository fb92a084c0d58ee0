import { ApiError, type ReportParameter, type ReportRequest, type ReportSet, type User } from '@wagewright/contracts';
import {
  compareNames,
  fromJsonText,
  type ReportState,
  type Surroundings,
  type TextDataSet,
  type TextTable,
  toTicks,
} from '@wagewright/engine';
import { tenantStore, userStore } from '@wagewright/organisation';
import { toCalendarSettings, RULE_FAULT_STATUS, toJsonText, toUserFacts } from '@wagewright/payroll';
import type { Caller } from '@wagewright/platform';
import { calendarStore, type RunnableReport } from '@wagewright/regulations';
import { now } from '@wagewright/utilities';
import { DEFAULT_CULTURE, type Instant, type RuleFunction } from '@wagewright/values';
import { addAttributeTables, addRelation } from './data-set';
import { ReportFunctions, type ReportServices } from './report-functions';
import { isSameParameter, resolveParameters, shortName, withVariables } from './report-parameters';

export interface RunRequest {
  readonly caller: Caller;
  readonly tenantId: number;
  readonly report: RunnableReport;
  readonly request: ReportRequest;
}

async function surroundingsOf({ database }: ReportServices, tenantId: number, clock: Instant): Promise<Surroundings> {
  const { id, identifier, culture, calendar, attributes } = await tenantStore.get(database, {}, tenantId);
  const calendars = await calendarStore.all(database, { tenantId });
  return {
    tenant: { id, identifier, culture, calendar, attributes: toJsonText(attributes) },
    division: { id: 0, name: '', culture: null, calendar: null },
    payroll: { id: 0, name: '' },
    calendars: calendars.map((entry) => ({ name: entry.name, settings: toCalendarSettings(entry) })),
    evaluationDate: toTicks(clock),
    now: toTicks(clock),
  };
}

/** One run of a report that a regulation defines. */
export class ReportRun {
  readonly notices: string[] = [];
  state: ReportState;

  private constructor(
    private readonly services: ReportServices,
    private readonly run: RunRequest,
    private readonly functions: ReportFunctions,
    readonly user: User,
    readonly culture: string,
    parameters: readonly ReportParameter[],
  ) {
    const { set } = run.report;
    this.state = {
      attributes: toJsonText(set.attributes),
      parameters: parameters.map(({ name, value, hidden, attributes }) => ({
        name,
        value,
        hidden,
        attributes: toJsonText(attributes),
      })),
      requestParameters: { ...run.request.parameters },
      // The database does not keep their order.
      queries: Object.fromEntries(
        Object.entries(set.queries ?? {}).sort(([left], [right]) => compareNames(left, right)),
      ),
    };
  }

  /** Resolves the parameters and runs the build function. */
  static async build(services: ReportServices, run: RunRequest): Promise<ReportRun> {
    const { caller, tenantId, report } = run;
    const { database: session } = services;
    const userId = run.request.userId ?? caller.user?.id;
    if (!userId) throw ApiError.of(400, [{ path: ['userId'], message: 'A report is run for a user; give its id' }]);
    const user = await userStore.get(session, { tenantId }, userId);
    const request = { ...run.request, userId };
    const clock = now();
    const surroundings = await surroundingsOf(services, tenantId, clock);
    const culture = request.culture ?? user.culture ?? DEFAULT_CULTURE;

    const facts = { surroundings, user: { ...toUserFacts(user), culture }, reportName: report.set.name };
    const functions = new ReportFunctions(services, caller, await report.compile(), facts);
    const setting = { session, tenantId, request, now: clock, namespaces: report.namespaces };
    const built = new ReportRun(
      services,
      run,
      functions,
      user,
      culture,
      await resolveParameters(setting, report.set.parameters),
    );
    await built.runFunction('ReportBuild', null);
    return built;
  }

  /** The report with its parameters and attributes as they are now. */
  get set(): ReportSet {
    const { set } = this.run.report;
    const parameters = set.parameters.map((declared, index) => {
      const { value = null, hidden = false, attributes = null } = this.state.parameters[index] ?? {};
      return { ...declared, value, hidden, attributes: fromJsonText(attributes) };
    });
    return { ...set, attributes: fromJsonText(this.state.attributes), parameters };
  }

  /** Declared and given parameters by their short names, as the queries get them. */
  get parameters(): [name: string, value: string | null][] {
    const { namespaces } = this.run.report;
    const { parameters: declared, requestParameters } = this.state;
    const undeclared = Object.entries(requestParameters)
      .filter(([name]) => !declared.some((parameter) => isSameParameter(parameter.name, name, namespaces)))
      .map(([name, value]) => ({ name, value }));
    const all = [...declared, ...undeclared];
    // A function may have given a value to a variable that had none at first.
    return all.map(({ name, value }) => [shortName(name, namespaces), value && withVariables(value, all, namespaces)]);
  }

  async execute(): Promise<TextDataSet> {
    const { set } = this.run.report;
    await this.runFunction('ReportStart', null);
    this.checkMandatory();
    const tables = await Array.fromAsync(Object.entries(this.state.queries), ([name, method]) =>
      this.query(name, method),
    );
    const dataSet: TextDataSet = { name: set.name, tables, relations: [] };
    if (set.attributeMode === 'Table') addAttributeTables(dataSet);
    for (const relation of set.relations) addRelation(dataSet, relation);
    return (await this.runFunction('ReportEnd', dataSet)) ?? dataSet;
  }

  private async runFunction(ruleFunction: RuleFunction, dataSet: TextDataSet | null): Promise<TextDataSet | null> {
    const outcome = await this.functions.run(ruleFunction, { state: this.state, dataSet });
    if (!outcome) return null;
    if (outcome.isDeclined)
      throw new ApiError(
        RULE_FAULT_STATUS,
        `The build function of report ${this.run.report.set.name} has refused these parameters`,
      );
    this.state = outcome.state;
    this.notices.push(...outcome.warnings.map(({ message }) => message));
    return outcome.dataSet;
  }

  private checkMandatory(): void {
    const missing = this.set.parameters.filter(({ mandatory, value }) => mandatory && !value?.trim());
    if (missing.length === 0) return;
    throw ApiError.of(
      400,
      missing.map(({ name }) => ({ path: ['parameters', name], message: 'The report needs this parameter' })),
    );
  }

  /** A parameter `Table.x` outranks a plain `x`. */
  private async query(tableName: string, methodName: string): Promise<TextTable> {
    const { caller, tenantId } = this.run;
    const all = this.parameters;
    const prefix = `${tableName.toLowerCase()}.`;
    const own = all
      .filter(([name]) => name.toLowerCase().startsWith(prefix))
      .map(([name, value]) => [name.slice(prefix.length), value] as const);
    const onUnreadable = (name: string): void => {
      this.notices.push(
        `The table ${tableName} is not narrowed by ${name}, since that parameter names nothing or is not of its type.`,
      );
    };
    try {
      const request = {
        caller,
        tenantId,
        methodName,
        culture: this.culture,
        parameters: [...all, ...own],
        onUnreadable,
      };
      return { ...(await this.services.queries.run(request)), name: tableName.replace(/^(Query|Get)(?=.)/, '') };
    } catch (error) {
      throw error instanceof ApiError
        ? new ApiError(error.status, `In the query of table ${tableName}: ${error.message}`)
        : error;
    }
  }
}
