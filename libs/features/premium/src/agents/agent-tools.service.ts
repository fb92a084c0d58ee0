import { Injectable } from '@nestjs/common';
import { type PremiumEmployer, type PremiumPolicy, type PremiumSubmission, rpcCodes } from '@wagewright/contracts';
import { identifier as column, Database, sql } from '@wagewright/database';
import type { Row } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { Coverage } from '../rating/coverage';
import { type AgentKey, reaches } from '../setup/agent-keys';
import { IS_ACTIVE, policyStore, premiumEmployerStore, readCoverage } from '../setup/stores';
import { type Filing, Submissions } from '../submissions/submissions.service';
import { rowTable, submissionTable } from '../submissions/tables';
import { expectedFieldsOf, isExpired, policySummaryOf } from './policy-answers';
import { badArgument, RpcError } from './rpc-error';
import { dryRunAnswerOf, errorsAnswerOf, filedAnswerOf, statusAnswerOf } from './submission-answers';
import { ToolArguments } from './tool-arguments';
import { ERRORS_PER_PAGE, type ToolName } from './tool-catalogue';

/** The six tools. Each finds its employer through the key's scope, and nothing any other way. */
@Injectable()
export class AgentTools {
  private readonly handlers: Record<ToolName, (key: AgentKey, given: ToolArguments) => Promise<object>> = {
    list_employer_policies: (key, given) => this.listPolicies(key, given),
    get_expected_fields: (key, given) => this.expectedFields(key, given),
    validate_payroll_submission: async (key, given) => this.dryRun(await this.filingOf(key, given)),
    submit_payroll_data: (key, given) => this.submit(key, given),
    get_submission_status: async (key, given) => statusAnswerOf(await this.submissionOf(key, given)),
    get_validation_errors: (key, given) => this.errors(key, given),
  };

  constructor(
    private readonly database: Database,
    private readonly submissions: Submissions,
  ) {}

  call(tool: ToolName, key: AgentKey, given: ToolArguments): Promise<object> {
    return this.handlers[tool](key, given);
  }

  private async listPolicies(key: AgentKey, given: ToolArguments): Promise<object> {
    const includesExpired = given.flag('include_expired');
    const employer = await this.employerOf(key, given);
    const today = now();
    const all = await this.policiesOf(key, employer);
    const coverages = await this.coveragesOf(all.filter((policy) => includesExpired || !isExpired(policy, today)));
    return {
      employer_id: employer.identifier,
      policy_count: coverages.length,
      policies: coverages.map((coverage) => policySummaryOf(coverage, today)),
    };
  }

  private async expectedFields(key: AgentKey, given: ToolArguments): Promise<object> {
    const policyId = given.optionalId('policy_id');
    const employer = await this.employerOf(key, given);
    const today = now();
    const policies =
      policyId === null
        ? (await this.policiesOf(key, employer)).filter((policy) => !isExpired(policy, today))
        : [await this.policyOf(key, employer, policyId)];
    return {
      employer_id: employer.identifier,
      employer_name: employer.name,
      policies: (await this.coveragesOf(policies)).map((coverage) => expectedFieldsOf(coverage, today)),
    };
  }

  private async submit(key: AgentKey, given: ToolArguments): Promise<object> {
    // A misspelt dry_run would bill the payroll.
    given.refuseUnknown('submit_payroll_data');
    const isDryRun = given.flag('dry_run');
    const filing = await this.filingOf(key, given);
    if (isDryRun) return this.dryRun(filing);
    if (!key.sandbox) return filedAnswerOf(await this.submissions.submit(filing));
    const message = 'Nothing was filed: a sandbox key only makes dry runs. The result of one is in data';
    throw new RpcError(rpcCodes.sandboxKey, message, await this.dryRun(filing));
  }

  private async dryRun(filing: Filing): Promise<object> {
    return dryRunAnswerOf(await this.submissions.dryRun(filing));
  }

  private async errors(key: AgentKey, given: ToolArguments): Promise<object> {
    const offset = given.offset();
    const submission = await this.submissionOf(key, given);
    const page = await this.database.rows<Row>(sql`
      SELECT ${rowTable.columns.selection} FROM ${rowTable.name} WHERE "submissionId" = ${submission.id} AND NOT "isGreen"
      ORDER BY "rowNumber" LIMIT ${ERRORS_PER_PAGE} OFFSET ${offset}`);
    return errorsAnswerOf(
      submission,
      page.map((row) => rowTable.columns.fromRow(row)),
      offset,
    );
  }

  private async filingOf(key: AgentKey, given: ToolArguments): Promise<Filing> {
    const employer = await this.employerOf(key, given);
    const policyId = given.id('policy_id');
    const rows = given.rows().map((content) => ({ content, employeeId: null }));
    const policy = await this.policyOf(key, employer, policyId);
    return {
      tenantId: key.tenantId,
      employerId: employer.id,
      policyId: policy.id,
      rows,
      keyPrefix: key.prefix,
      job: null,
    };
  }

  /** An unknown employer looks like one outside the scope. */
  private async employerOf(key: AgentKey, given: ToolArguments): Promise<PremiumEmployer> {
    const id = given.id('employer_id');
    const employer = (await premiumEmployerStore.byNames(this.database, { tenantId: key.tenantId }, [id])).get(id);
    if (employer && reaches(key, employer)) return employer;
    throw new RpcError(rpcCodes.outOfScope, "This employer is outside the key's scope");
  }

  private policiesOf({ tenantId }: AgentKey, employer: PremiumEmployer): Promise<PremiumPolicy[]> {
    return policyStore.all(this.database, { tenantId, employerId: employer.id }, IS_ACTIVE);
  }

  private async policyOf(key: AgentKey, employer: PremiumEmployer, id: string): Promise<PremiumPolicy> {
    const policy = (await this.policiesOf(key, employer)).find(({ identifier }) => identifier === id);
    if (policy) return policy;
    throw badArgument('policy_id', 'The employer has no such policy; list_employer_policies lists them');
  }

  private coveragesOf(policies: readonly PremiumPolicy[]): Promise<Coverage[]> {
    return Array.fromAsync(policies, (policy) => readCoverage(this.database, policy));
  }

  private async submissionOf(key: AgentKey, given: ToolArguments): Promise<PremiumSubmission> {
    const submissionId = given.optionalId('submission_id');
    const fileId = given.optionalId('file_id');
    if (submissionId === null) {
      if (fileId === null) throw badArgument('submission_id', 'Give submission_id, file_id or both');
      return this.findSubmission(key, 'file_id', fileId);
    }
    const submission = await this.findSubmission(key, 'submission_id', submissionId);
    if (fileId === null || fileId === submission.fileIdentifier) return submission;
    throw badArgument('file_id', 'file_id is not the file of submission_id');
  }

  /** Another employer's looks like an unknown one. */
  private async findSubmission(
    key: AgentKey,
    field: 'submission_id' | 'file_id',
    id: string,
  ): Promise<PremiumSubmission> {
    const { tenantId } = key;
    const hasId = sql`${column(field === 'file_id' ? 'fileIdentifier' : 'identifier')} = ${id}`;
    const [submission] = await submissionTable.read(this.database, sql`"tenantId" = ${tenantId} AND ${hasId}`);
    const employer = submission && (await premiumEmployerStore.get(this.database, { tenantId }, submission.employerId));
    if (submission && employer && reaches(key, employer)) return submission;
    throw badArgument(field, `No submission has this ${field}. A dry run is not stored`);
  }
}
