import { ApiError, type CaseValueSetup, type Draft } from '@wagewright/contracts';
import { Decimal, Instant } from '@wagewright/values';
import { FileError } from '../data-file';
import type { SimpleCase, SimpleCases, SimpleField, SimpleValue } from './simple-format';
import { simpleFunctionsScript } from './simple-functions';

/** The names of what the format lacks and a tenant needs. */
export const simpleNames = { user: 'user', division: 'Company', regulation: 'Cases', payroll: 'Cases' } as const;

/** So that the definitions count on any working day. */
const LONG_AGO = '0001-01-02';

/** Cases share fields, so each field has a hidden case of its own, from which the others take it. */
function holderCaseName(fieldName: string): string {
  return `Field ${fieldName}`;
}

function buildHolderCase({ name, label, valueType, required, hidden, moment, attributes }: SimpleField): object {
  const inputAttributes = Object.entries(attributes ?? {}).map(
    ([key, value]) => [`input.${key}`, Decimal.tryParse(value) ?? value] as const,
  );
  const field = {
    name,
    nameLocalizations: label ? { en: label } : null,
    valueType,
    valueMandatory: required,
    timeType: 'Period',
    valueScope: 'Global',
    valueCreationMode: 'Always',
    attributes: { ...Object.fromEntries(inputAttributes), 'input.hidden': hidden, 'input.endHidden': moment },
  };
  return { name: holderCaseName(name), hidden: true, fields: [field] };
}

function buildCase({
  name,
  label,
  fields,
  availableExpression,
  buildExpression,
  validateExpression,
}: SimpleCase): object {
  return {
    name,
    nameLocalizations: label ? { en: label } : null,
    baseCaseFields: fields.map((fieldName, order) => ({ name: fieldName, order })),
    availableExpression,
    // It is a list of statements, even if it is a single call.
    buildExpression: buildExpression?.trim() ? `${buildExpression}\n;` : null,
    validateExpression,
  };
}

/** A value without a start starts `today`. */
export function caseValueOfSimple(
  { field, created, period, value }: SimpleValue,
  today: Instant,
): Draft<CaseValueSetup> {
  return { caseFieldName: field, created, start: period?.start ?? today, end: period?.end, value };
}

/** Simple cases as an exchange file with one tenant. */
export function exchangeOfSimpleCases(
  { cases, fields, values }: SimpleCases,
  tenantIdentifier: string,
  today: Instant,
): object {
  const regulation = {
    name: simpleNames.regulation,
    scripts: [{ name: 'SimpleCaseFunctions', functionTypes: ['Case'], value: simpleFunctionsScript }],
    cases: [...fields.map(buildHolderCase), ...cases.map(buildCase)],
  };
  const changes = values.map((value) => ({
    userIdentifier: simpleNames.user,
    created: value.created ?? today,
    case: {
      caseName: holderCaseName(value.field),
      values: [caseValueOfSimple({ ...value, created: value.created ?? today }, today)],
    },
  }));
  const layers = [{ level: 1, regulationName: simpleNames.regulation }];
  const tenant = {
    identifier: tenantIdentifier,
    users: [{ identifier: simpleNames.user, userType: 'User' }],
    divisions: [{ name: simpleNames.division }],
    regulations: [regulation],
    payrolls: [{ name: simpleNames.payroll, divisionName: simpleNames.division, layers, cases: changes }],
  };
  return { createdObjectDate: LONG_AGO, tenants: [tenant] };
}

/** The places of the exchange file mean nothing to the author, whose case the message names. */
export function locateInSimpleCases({ source }: SimpleCases): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof ApiError)) throw error;
    const messages = error.problems.length > 0 ? error.problems.map(({ message }) => message) : [error.message];
    throw new FileError(messages.map((message) => `${source}: ${message}`).join('\n'), { cause: error });
  };
}
