import { cases } from './fields';
import { lookups, type Notation, rateText, type Scheme, schemes } from './tables';

const COLLECTORS = [
  ...['Accruals', 'Base', 'Benefits', 'Contributions', 'Deductions', 'EmployerCosts'],
  ...['Gross', 'Insured', 'Net', 'Pensionable', 'Taxable', 'Taxes'],
];
const WAGE = ['Gross', 'Insured', 'Taxable'];
const FIXED_WAGE = [...WAGE, 'Base', 'Pensionable'];

type WageTypeIn = (wageTypeNumber: number, name: string, collectors: string[], ...lines: string[]) => object;

const typescript: WageTypeIn = (wageTypeNumber, name, collectors, ...lines) => ({
  ...csharp(wageTypeNumber, name, collectors, ...lines),
  language: 'typescript',
});
const csharp: WageTypeIn = (wageTypeNumber, name, collectors, ...lines) => ({
  wageTypeNumber,
  name,
  collectors,
  valueExpression: lines.join('\n'),
});
const actions: WageTypeIn = (wageTypeNumber, name, collectors, ...valueActions) => ({
  wageTypeNumber,
  name,
  collectors,
  valueActions,
});

/** The part of this month's wage that lies under a yearly ceiling. */
const wageUnderCeiling: Record<Notation, (ceiling: number) => string[]> = {
  typescript: (ceiling) => [
    "const before = sum(collectorResults('Insured').map((result) => result.value));",
    `return Math.min(before + collector('Insured'), ${ceiling}) - Math.min(before, ${ceiling});`,
  ],
  actions: (ceiling) => [`Min(^&Insured.Cycle + ^&Insured, ${ceiling}) - Min(^&Insured.Cycle, ${ceiling})`],
  csharp: (ceiling) => [
    'var before = GetConsolidatedCollectorResults(new(["Insured"], CycleStart)).Sum(result => result.Value);',
    `return Math.Min(before + Collector["Insured"], ${ceiling}m) - Math.Min(before, ${ceiling}m);`,
  ],
};

const contribution: Record<Notation, (wageNumber: number, rate: string) => string> = {
  typescript: (wageNumber, rate) => `round(wageType(${wageNumber}) * ${rate})`,
  actions: (wageNumber, rate) => `RateContribution(^$${wageNumber}, ${rate})`,
  csharp: (wageNumber, rate) => `Math.Round(WageType[${wageNumber}] * ${rate}m, 2)`,
};

function schemeWageTypes(
  { name, notation, yearlyCeiling, employeeRate, employerRate }: Scheme,
  index: number,
): object[] {
  const wageType = { typescript, actions, csharp }[notation];
  const number = 200 + 10 * index;
  const share = (rate: number): string => contribution[notation](number, rateText(rate));
  return [
    wageType(number, `${name}Wage`, [], ...wageUnderCeiling[notation](yearlyCeiling)),
    wageType(number + 1, name, ['Contributions'], share(employeeRate)),
    wageType(number + 2, `${name}Employer`, ['EmployerCosts'], share(employerRate)),
  ];
}

const law = [
  typescript(100, 'Salary', FIXED_WAGE, "round(caseValue('Salary') * caseValue('Level'))"),
  typescript(103, 'Car', ['Benefits', 'Insured', 'Taxable'], "round(caseValue('Car') * 0.009)"),
  actions(112, 'ChildAllowance', ['Gross', 'Taxable'], '^^Children * ^#ChildAllowance(^^Region)'),
  actions(113, 'Commuting', ['Gross'], '? ^^Distance >= 5', 'Min(^^Distance * 2.5, 100)'),
  actions(130, 'Arrears', ['Gross', 'Taxable'], '^$Salary.RetroSum + ^$Seniority.RetroSum + ^$Grade.RetroSum'),
  ...schemes.flatMap(schemeWageTypes),
  typescript(
    400,
    'Pension',
    ['Contributions'],
    "round(Math.max(collector('Pensionable') - 2205, 0) * caseValue('PensionRate'))",
  ),
  csharp(
    401,
    'PensionEmployer',
    ['EmployerCosts'],
    'var age = PeriodEnd.Year - GetCaseValue<DateTime>("BirthDate").Year;',
    'var rate = GetRangeLookup<decimal>("PensionByAge", age) * GetCaseValue<decimal>("PensionShare");',
    'return Math.Round(Collector["Pensionable"] * rate, 2);',
  ),
  actions(402, 'Health', ['Contributions'], '(^&Insured * ^^HealthRate).Round(2)'),
  actions(403, 'Accident', ['EmployerCosts'], 'RateContribution(^&Insured, ^^AccidentRate)'),
  typescript(
    500,
    'Tax',
    ['Taxes'],
    "const taxable = Math.max(collector('Taxable') - collector('Contributions'), 0);",
    "return round(taxable * rangeLookup('Tax', taxable, [caseValue('TaxClass'), caseValue('Region')]));",
  ),
  csharp(501, 'Surcharge', ['Taxes'], 'Math.Round(ApplyRangeValue("Surcharge", WageType[500]), 2)'),
  actions(502, 'ChurchTax', ['Taxes'], '? ^^ChurchMember', '(^$Tax * 0.08).Round(2)'),
  csharp(
    503,
    'LocalTax',
    ['Taxes'],
    'Math.Round(WageType[500] * GetLookup<decimal>("LocalTax", GetCaseValue<string>("Region")), 2)',
  ),
  typescript(800, 'TotalCost', [], "collector('Gross') + collector('EmployerCosts') + collector('Accruals')"),
  actions(900, 'Payout', ['Net'], '^&Gross - ^&Contributions - ^&Taxes - ^&Deductions'),
];

const industry = [
  csharp(
    110,
    'Seniority',
    FIXED_WAGE,
    'var years = PeriodEnd.Year - GetCaseValue<DateTime>("EntryDate").Year;',
    'return Math.Round(WageType[100] * Math.Min(years, 20) * 0.0025m, 2);',
  ),
  typescript(111, 'Grade', FIXED_WAGE, "round(wageType('Salary') * lookup('Grades', caseValue('Grade')))"),
  typescript(
    120,
    'Overtime',
    WAGE,
    "round(round(wageType('Salary') / 173.33) * 1.25 * (caseValue('OvertimeHours') ?? 0))",
  ),
  csharp(
    121,
    'NightWork',
    WAGE,
    'Math.Round(Math.Round(WageType[100] / 173.33m, 2) * 0.4m * GetCaseValue<decimal>("NightHours"), 2)',
  ),
  typescript(123, 'HolidayPay', WAGE, "round((wageType('Overtime') + wageType('NightWork')) * 0.0833)"),
  csharp(124, 'ThirteenthSalary', WAGE, 'Math.Round(Collector["Base"] / 12, 2)'),
  csharp(
    600,
    'UnionDues',
    ['Deductions'],
    'GetCaseValue<bool>("UnionMember") ? Math.Round(Math.Min(WageType[100] * 0.01m, 60m), 2) : 0m',
  ),
  typescript(700, 'HolidayAccrual', ['Accruals'], "round((collector('Base') * 25) / 260)"),
  csharp(701, 'SeveranceAccrual', ['Accruals'], 'Math.Round(Collector["Base"] * 0.0153m, 2)'),
  csharp(702, 'TrainingLevy', ['EmployerCosts'], 'Math.Round(Math.Max(Collector["Gross"] * 0.0068m, 10m), 2)'),
];

const company = [
  csharp(
    101,
    'Housing',
    FIXED_WAGE,
    'var values = GetCaseValues("Housing", "Level");',
    'return Math.Round((decimal)(values["Housing"] * values["Level"]), 2);',
  ),
  actions(102, 'Responsibility', FIXED_WAGE, '(^^Responsibility * ^^Level).Round(2)'),
  actions(104, 'Phone', ['Gross'], 'Min(^^Phone * 0.8, 50).Round(2)'),
  // Null leaves the amount to the law's layer.
  actions(113, 'Commuting', [], 'IIf(^^Distance > 50, 150, null)'),
  csharp(
    114,
    'Meals',
    ['Benefits', 'Taxable'],
    'Math.Round(GetCaseValue<decimal>("MealValue") * PeriodDays * 0.7m, 2)',
  ),
  actions(122, 'Bonus', WAGE, '(IfNull(^^Bonus, 0) * 1.0833).Round(2)'),
  typescript(
    140,
    'Expenses',
    ['Gross'],
    "const spent = caseValue('Expenses') ?? 0;",
    'return round(Math.min(spent, 500) + Math.max(spent - 500, 0) * 0.5);',
  ),
  actions(601, 'Savings', ['Deductions'], 'Min(^^Savings, ^&Gross * 0.1).Round(2)'),
  typescript(602, 'SavingsMatch', ['EmployerCosts'], "round(Math.min(wageType('Savings') * 0.5, 40))"),
];

/** The lowest layer first: 60 wage types, a third of them in each notation. */
export function regulations(): { name: string; [part: string]: unknown }[] {
  return [
    { name: 'Law', cases, lookups: lookups(), collectors: COLLECTORS.map((name) => ({ name })), wageTypes: law },
    { name: 'Industry', wageTypes: industry },
    { name: 'Company', wageTypes: company },
  ];
}
