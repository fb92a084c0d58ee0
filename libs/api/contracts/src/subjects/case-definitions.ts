import {
  cancellationModes,
  caseCancellationTypes,
  caseTypes,
  fieldDateTypes,
  fieldTimeUnits,
  periodAggregations,
  timeTypes,
  valueCreationModes,
  valueScopes,
} from '@wagewright/values';
import type { z } from 'zod';
import { resource } from '../api/resource';
import { limits } from '../limits';
import {
  actions,
  attributes,
  described,
  entity,
  language,
  localizations,
  named,
  names,
  overrideType,
} from '../schema/common';
import {
  actionLine,
  culture,
  defaulted,
  flag,
  integer,
  list,
  name,
  object,
  oneOf,
  optional,
  required,
  sparseObject,
  text,
  valueType,
} from '../schema/fields';
import { ofRegulation, REGULATION } from './regulations';

const caseRules = {
  language,
  buildExpression: optional(text),
  validateExpression: optional(text),
  buildActions: actions,
  validateActions: actions,
};

export const caseSchema = entity({
  ...named,
  caseType: defaulted(oneOf(caseTypes), 'Global'),
  nameSynonyms: names,
  ...described,
  defaultReason: optional(text),
  defaultReasonLocalizations: localizations,
  baseCase: optional(name),
  baseCaseFields: list(object({ name: required(name), order: optional(integer) })),
  overrideType,
  cancellationType: defaulted(oneOf(caseCancellationTypes), 'None'),
  hidden: defaulted(flag, false),
  availableExpression: optional(text),
  availableActions: actions,
  ...caseRules,
  lookups: names,
  slots: list(object(named)),
  clusters: names,
  attributes,
});
export type Case = z.output<typeof caseSchema>;
export const cases = resource({
  name: 'Case',
  ...ofRegulation,
  path: `${REGULATION}/cases`,
  idName: 'caseId',
  schema: caseSchema,
  key: ['name'],
  fixed: ['name', 'caseType'],
  hasRules: true,
  auditGroup: 'Input',
});

/** A field is saved without compiling them, so their size is checked here. */
const fieldActions = list(defaulted(actionLine, ''), limits.fieldActions);

export const caseFieldSchema = entity({
  ...named,
  ...described,
  valueType: defaulted(valueType, 'String'),
  valueScope: defaulted(oneOf(valueScopes), 'Local'),
  timeType: defaulted(oneOf(timeTypes), 'Timeless'),
  timeUnit: defaulted(oneOf(fieldTimeUnits), 'Day'),
  periodAggregation: defaulted(oneOf(periodAggregations), 'Summary'),
  overrideType,
  cancellationMode: defaulted(oneOf(cancellationModes), 'TimeType'),
  valueCreationMode: defaulted(oneOf(valueCreationModes), 'OnChanges'),
  culture: optional(culture),
  valueMandatory: defaulted(flag, false),
  order: defaulted(integer, 0),
  startDateType: defaulted(oneOf(fieldDateTypes), 'Day'),
  endDateType: defaulted(oneOf(fieldDateTypes), 'Day'),
  endMandatory: defaulted(flag, false),
  defaultStart: optional(text),
  defaultEnd: optional(text),
  defaultValue: optional(text),
  tags: names,
  lookupSettings: sparseObject(
    object({ lookupName: required(name), valueFieldName: optional(name), textFieldName: optional(name) }),
  ),
  clusters: names,
  attributes,
  valueAttributes: attributes,
  /** In the older form of actions, whose subject is the field. */ buildActions: fieldActions,
  validateActions: fieldActions,
});
export type CaseField = z.output<typeof caseFieldSchema>;
export const caseFields = resource({
  name: 'CaseField',
  service: 'regulation',
  parent: cases,
  path: `${REGULATION}/cases/{caseId}/fields`,
  idName: 'fieldId',
  schema: caseFieldSchema,
  key: ['name'],
  fixed: ['name'],
  auditGroup: 'Input',
});

export const caseRelationSchema = entity({
  sourceCaseName: required(name),
  sourceCaseNameLocalizations: localizations,
  sourceCaseSlot: optional(name),
  sourceCaseSlotLocalizations: localizations,
  targetCaseName: required(name),
  targetCaseNameLocalizations: localizations,
  targetCaseSlot: optional(name),
  targetCaseSlotLocalizations: localizations,
  ...caseRules,
  overrideType,
  order: defaulted(integer, 0),
  clusters: names,
  attributes,
});
export type CaseRelation = z.output<typeof caseRelationSchema>;
export const caseRelations = resource({
  name: 'CaseRelation',
  ...ofRegulation,
  path: `${REGULATION}/caserelations`,
  idName: 'relationId',
  schema: caseRelationSchema,
  key: ['sourceCaseName', 'sourceCaseSlot', 'targetCaseName', 'targetCaseSlot'],
  hasRules: true,
  auditGroup: 'Input',
});
