interface Field {
  readonly valueType: string;
  readonly timeType: string;
}

const monthly: Field = { valueType: 'Money', timeType: 'CalendarPeriod' };
const rate = (valueType: string): Field => ({ valueType, timeType: 'Period' });
const fact = (valueType: string): Field => ({ valueType, timeType: 'Timeless' });
const event = (valueType: string): Field => ({ valueType, timeType: 'Moment' });

export const companyFields = {
  AccidentRate: rate('Percent'),
  MealValue: fact('Money'),
  PensionShare: fact('Percent'),
};

export const employeeFields = {
  Salary: monthly,
  Housing: monthly,
  Responsibility: monthly,
  Car: monthly,
  Phone: monthly,
  Savings: monthly,
  Level: rate('Percent'),
  PensionRate: rate('Percent'),
  HealthRate: rate('Percent'),
  Distance: rate('Integer'),
  Children: rate('Integer'),
  TaxClass: fact('String'),
  Region: fact('String'),
  Grade: fact('String'),
  BirthDate: fact('Date'),
  EntryDate: fact('Date'),
  UnionMember: fact('Boolean'),
  ChurchMember: fact('Boolean'),
  OvertimeHours: event('Decimal'),
  NightHours: event('Decimal'),
  Bonus: event('Money'),
  Expenses: event('Money'),
};

export type FieldName = keyof typeof companyFields | keyof typeof employeeFields;

function caseDefinition(name: string, caseType: string, fields: Record<string, Field>): object {
  return { name, caseType, fields: Object.entries(fields).map(([field, kind]) => ({ name: field, ...kind })) };
}

export const cases = [
  caseDefinition('Company', 'Company', companyFields),
  caseDefinition('Employment', 'Employee', employeeFields),
];
