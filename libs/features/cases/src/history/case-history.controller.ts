import { Controller, type Type } from '@nestjs/common';
import {
  ApiError,
  type CaseChange,
  type CaseDocument,
  type CaseHistory,
  type CaseValue,
  type ChangeNarrowing,
  type ChangeValue,
  type ListQuery,
  type Operation,
  type ValueNarrowing,
} from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import { type Caller, Handles } from '@wagewright/platform';
import { checkReference, idOf, type Listed, type OwnerIds } from '@wagewright/resources';
import { StoredCases } from './stored-cases';

interface HistoryCommand<Query = object> {
  readonly caller: Caller;
  readonly ids: OwnerIds;
  readonly query: Query;
}

/** The controller for the stored values of one case type. */
export function caseHistoryController(
  routes: Record<Exclude<keyof CaseHistory, 'caseType'>, Operation> & Pick<CaseHistory, 'caseType'>,
): Type {
  @Controller()
  class CaseHistoryController {
    constructor(private readonly database: Database) {}

    @Handles(routes.listValues)
    async listValues(command: HistoryCommand<ListQuery & ValueNarrowing>): Promise<Listed<CaseValue>> {
      return (await this.open(command)).listValues(command.query);
    }

    @Handles(routes.getValue)
    async getValue(command: HistoryCommand): Promise<CaseValue> {
      return (await this.open(command)).getValue(idOf(command.ids, 'caseValueId'));
    }

    @Handles(routes.listSlots)
    async listSlots(command: HistoryCommand<{ caseFieldName: string }>): Promise<string[]> {
      return (await this.open(command)).listSlots(command.query.caseFieldName);
    }

    @Handles(routes.listDocuments)
    async listDocuments(command: HistoryCommand<ListQuery>): Promise<Listed<CaseDocument>> {
      return (await this.open(command)).listDocuments(idOf(command.ids, 'caseValueId'), command.query);
    }

    @Handles(routes.getDocument)
    async getDocument(command: HistoryCommand): Promise<CaseDocument> {
      return (await this.open(command)).getDocument(idOf(command.ids, 'caseValueId'), idOf(command.ids, 'documentId'));
    }

    @Handles(routes.listChanges)
    async listChanges(command: HistoryCommand<ListQuery & ChangeNarrowing>): Promise<Listed<CaseChange>> {
      return (await this.open(command)).listChanges(command.query);
    }

    @Handles(routes.listChangeValues)
    async listChangeValues(command: HistoryCommand<ListQuery & ChangeNarrowing>): Promise<Listed<ChangeValue>> {
      return (await this.open(command)).listChangeValues(command.query);
    }

    @Handles(routes.getChange)
    async getChange(command: HistoryCommand): Promise<CaseChange> {
      return (await this.open(command)).getChange(idOf(command.ids, 'caseChangeId'));
    }

    @Handles(routes.removeChange)
    async removeChange(command: HistoryCommand): Promise<void> {
      return (await this.open(command)).removeChange(idOf(command.ids, 'caseChangeId'));
    }

    private async open({ caller, ids }: HistoryCommand): Promise<StoredCases> {
      const { caseType } = routes;
      const employeeId = caseType === 'Employee' ? idOf(ids, 'employeeId') : null;
      const [unknown] = await checkReference(this.database, employeeStore, ids, 'employeeId', employeeId);
      if (unknown) throw new ApiError(404, unknown.message);
      return new StoredCases(this.database, caller, { tenantId: idOf(ids, 'tenantId'), caseType, employeeId });
    }
  }
  return CaseHistoryController;
}
