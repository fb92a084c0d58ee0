import { caseCancellationTypes, type CaseType } from '@wagewright/values';
import { z } from 'zod';
import { type ListOperation, listOperation } from '../api/list';
import { type Operation, operation } from '../api/operation';
import {
  count,
  culture,
  defaulted,
  flag,
  id,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  text,
} from '../schema/fields';
import { type CaseChange, caseChangeSchema, caseDocumentSchema, type CaseValue, caseValueSchema } from './case-changes';
import { TENANT } from './organisation';

/** A case value together with the change that stored it. */
export const changeValueSchema = caseValueSchema.extend({
  caseChangeId: required(id),
  caseChangeCreated: required(moment),
  userId: required(id),
  userIdentifier: required(name),
  reason: optional(text),
  validationCaseName: optional(name),
  cancellationType: required(oneOf(caseCancellationTypes)),
  cancellationId: optional(id),
  /** How many documents it has. */
  documents: required(count),
});
export type ChangeValue = z.output<typeof changeValueSchema>;

export type CaseDocument = z.output<typeof caseDocumentSchema>;

/** With a division, what belongs to none is included unless `excludeGlobal` is set. */
export const changeNarrowing = object({
  divisionId: optional(id),
  excludeGlobal: defaulted(flag, false),
  /** Gives the names of cases and fields in this culture, where they have one. */
  culture: optional(culture),
});
export type ChangeNarrowing = z.output<typeof changeNarrowing>;

const valueNarrowing = object({
  divisionId: optional(id),
  divisionScope: optional(oneOf(['All', 'Local', 'Global', 'GlobalAndLocal'])),
  caseName: optional(name),
  caseFieldName: optional(name),
});
export type ValueNarrowing = z.output<typeof valueNarrowing>;

/** The routes that read the stored values of one case type. */
export interface CaseHistory<Path extends string = string> {
  readonly caseType: CaseType;
  readonly listValues: ListOperation<Path, CaseValue, ValueNarrowing>;
  readonly getValue: Operation<`${Path}/{caseValueId}`, object, undefined, CaseValue>;
  readonly listSlots: Operation<`${Path}/slots`, { caseFieldName: string }, undefined, string[]>;
  readonly listDocuments: ListOperation<`${Path}/{caseValueId}/documents`, CaseDocument>;
  readonly getDocument: Operation<`${Path}/{caseValueId}/documents/{documentId}`, object, undefined, CaseDocument>;
  readonly listChanges: ListOperation<`${Path}/changes`, CaseChange, ChangeNarrowing>;
  readonly listChangeValues: ListOperation<`${Path}/changes/values`, ChangeValue, ChangeNarrowing>;
  readonly getChange: Operation<`${Path}/changes/{caseChangeId}`, object, undefined, CaseChange>;
  readonly removeChange: Operation<`${Path}/changes/{caseChangeId}`, object, undefined, undefined>;
}

function caseHistoryOf<Path extends string>(caseType: CaseType, path: Path): CaseHistory<Path> {
  const kind = caseType.toLowerCase();
  const listing = { service: 'case', audience: caseType === 'Employee' ? 'employees' : 'staff' } as const;
  const read = { ...listing, method: 'GET' } as const;
  return {
    caseType,
    listValues: listOperation({
      ...listing,
      id: `Query${caseType}CaseValues`,
      summary: `List ${kind} case values`,
      path,
      item: caseValueSchema,
      narrowing: valueNarrowing,
    }),
    getValue: operation({
      ...read,
      id: `Get${caseType}CaseValue`,
      summary: `Read one ${kind} case value`,
      path: `${path}/{caseValueId}`,
      reply: caseValueSchema,
    }),
    listSlots: operation({
      ...read,
      id: `Get${caseType}CaseValueSlots`,
      summary: `List the slots in which one ${kind} case field has values`,
      path: `${path}/slots`,
      query: object({ caseFieldName: required(name) }),
      reply: list(required(name)),
    }),
    listDocuments: listOperation({
      ...listing,
      id: `Query${caseType}CaseDocuments`,
      summary: `List the documents of one ${kind} case value`,
      path: `${path}/{caseValueId}/documents`,
      item: caseDocumentSchema,
    }),
    getDocument: operation({
      ...read,
      id: `Get${caseType}CaseDocument`,
      summary: `Read a document of one ${kind} case value`,
      path: `${path}/{caseValueId}/documents/{documentId}`,
      reply: caseDocumentSchema,
    }),
    listChanges: listOperation({
      ...listing,
      id: `Query${caseType}CaseChanges`,
      summary: `List ${kind} case changes`,
      path: `${path}/changes`,
      item: caseChangeSchema,
      narrowing: changeNarrowing,
    }),
    listChangeValues: listOperation({
      ...listing,
      id: `Query${caseType}CaseChangesValues`,
      summary: `List ${kind} case values with who entered them, when and why`,
      path: `${path}/changes/values`,
      item: changeValueSchema,
      narrowing: changeNarrowing,
    }),
    getChange: operation({
      ...read,
      id: `Get${caseType}CaseChange`,
      summary: `Read one ${kind} case change`,
      path: `${path}/changes/{caseChangeId}`,
      reply: caseChangeSchema,
    }),
    removeChange: operation({
      id: `Delete${caseType}CaseChange`,
      summary: `Delete one ${kind} case change, with its values`,
      service: 'case',
      method: 'DELETE',
      path: `${path}/changes/{caseChangeId}`,
    }),
  };
}

export const caseHistories = {
  Global: caseHistoryOf('Global', `${TENANT}/globalcases`),
  National: caseHistoryOf('National', `${TENANT}/nationalcases`),
  Company: caseHistoryOf('Company', `${TENANT}/companycases`),
  Employee: caseHistoryOf('Employee', `${TENANT}/employees/{employeeId}/cases`),
};
