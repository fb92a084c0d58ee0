import {
  caseFields,
  caseRelations,
  cases,
  collectors,
  derivedPayroll,
  type LayeredKind,
  lookups,
  type Operation,
  reports,
  type Resource,
  scripts,
  wageTypes,
} from '@wagewright/contracts';

/** One kind of object that the layers of a payroll add up. */
export interface Kind {
  readonly name: LayeredKind;
  readonly tab: string;
  readonly resource: Resource;
  /** Lists the objects as merged. */
  readonly merged: Operation;
  /** The properties that its list shows beside the name. */
  readonly listed: readonly string[];
  /** What an override must repeat, since only the top layer's counts. The rest shows through from below. */
  readonly ofTopLayer: readonly string[];
}

export const KINDS: readonly Kind[] = [
  {
    name: 'WageType',
    tab: 'wage-types',
    resource: wageTypes,
    merged: derivedPayroll.wageTypes,
    listed: ['collectors'],
    ofTopLayer: ['wageTypeNumber', 'name', 'culture'],
  },
  {
    name: 'Collector',
    tab: 'collectors',
    resource: collectors,
    merged: derivedPayroll.collectors,
    listed: ['collectMode'],
    ofTopLayer: ['name', 'collectMode', 'negated', 'valueType', 'culture'],
  },
  {
    name: 'Case',
    tab: 'cases',
    resource: cases,
    merged: derivedPayroll.cases,
    listed: ['caseType', 'description'],
    ofTopLayer: ['name', 'caseType', 'baseCase', 'baseCaseFields', 'cancellationType', 'hidden'],
  },
  {
    name: 'CaseField',
    tab: 'fields',
    resource: caseFields,
    merged: derivedPayroll.caseFields,
    listed: ['valueType', 'timeType'],
    ofTopLayer: [
      ...['name', 'valueType', 'valueScope', 'timeType', 'timeUnit', 'periodAggregation', 'cancellationMode'],
      ...['valueCreationMode', 'valueMandatory', 'order', 'startDateType', 'endDateType', 'endMandatory'],
    ],
  },
  {
    name: 'CaseRelation',
    tab: 'relations',
    resource: caseRelations,
    merged: derivedPayroll.caseRelations,
    listed: [],
    ofTopLayer: ['sourceCaseName', 'sourceCaseSlot', 'targetCaseName', 'targetCaseSlot', 'order'],
  },
  {
    name: 'Lookup',
    tab: 'lookups',
    resource: lookups,
    merged: derivedPayroll.lookups,
    listed: ['rangeMode', 'description'],
    ofTopLayer: [
      'name',
      'nameLocalizations',
      'description',
      'descriptionLocalizations',
      'rangeMode',
      'rangeSize',
      'attributes',
    ],
  },
  {
    name: 'Script',
    tab: 'scripts',
    resource: scripts,
    merged: derivedPayroll.scripts,
    listed: ['functionTypes'],
    ofTopLayer: ['name', 'functionTypes', 'value', 'language'],
  },
  {
    name: 'Report',
    tab: 'reports',
    resource: reports,
    merged: derivedPayroll.reports,
    listed: ['category', 'description'],
    ofTopLayer: ['name', 'attributeMode', 'userType', 'reportIsolation'],
  },
];
