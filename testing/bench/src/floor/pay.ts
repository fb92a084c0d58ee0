import { schemes, YEAR } from '@wagewright/workload';
import {
  atLevel,
  centsOf,
  type Entries,
  LEVELLED_CENT,
  type Month,
  rateOf,
  textOf,
  totalIn,
  yearOf,
} from './month-facts';
import type { RateTables } from './rate-tables';
import { halfEven, halfUp, RATE } from './whole-numbers';

const { min, max } = Math;
/** 173.33 hours a month. */
const HUNDREDTHS_OF_HOURS = 17_333;

/** Where some amounts stand in the answer of `payOf`. */
export const positions = { salary: 0, seniority: 5, grade: 6, insured: 67 };

export interface PayInput {
  readonly month: Month;
  readonly facts: Entries;
  readonly company: Entries;
  readonly tables: RateTables;
  readonly insuredBefore: number;
  readonly arrears: number;
}

/** The reference payroll, written out: the wage types by number and then the collectors by name, in cents. */
export function payOf({ month, facts, company, tables, insuredBefore, arrears }: PayInput): number[] {
  const region = textOf(facts.Region);
  const distance = Number(textOf(facts.Distance));
  const spent = totalIn(month, facts.Expenses);

  const salary = halfUp(atLevel(month, facts.Salary, facts.Level), LEVELLED_CENT);
  const housing = halfEven(atLevel(month, facts.Housing, facts.Level), LEVELLED_CENT);
  const responsibility = halfEven(atLevel(month, facts.Responsibility, facts.Level), LEVELLED_CENT);
  const car = halfUp(centsOf(facts.Car) * 9, 1000);
  const phone = min(halfEven(centsOf(facts.Phone) * 8, 10), 5000);
  const seniority = halfEven(salary * min(YEAR - yearOf(facts.EntryDate), 20) * 25, RATE);
  const grade = halfUp(salary * tables.byKey('Grades', textOf(facts.Grade)), RATE);
  const children = (Number(textOf(facts.Children)) * tables.byKey('ChildAllowance', region)) / 100;
  const usualCommuting = distance >= 5 ? min(distance * 250, 10_000) : 0;
  const commuting = distance > 50 ? 15_000 : usualCommuting;
  const meals = halfEven(centsOf(company.MealValue) * month.dayCount * 7, 10);
  const overtime = halfUp(halfUp(salary * 100, HUNDREDTHS_OF_HOURS) * 125 * totalIn(month, facts.OvertimeHours), RATE);
  const night = halfEven(halfEven(salary * 100, HUNDREDTHS_OF_HOURS) * 40 * totalIn(month, facts.NightHours), RATE);
  const bonus = halfEven(totalIn(month, facts.Bonus) * 10_833, RATE);
  const holidayPay = halfUp((overtime + night) * 833, RATE);
  const base = salary + housing + responsibility + seniority + grade;
  const thirteenth = halfEven(base, 12);
  const expenses = min(spent, 50_000) + halfUp(max(spent - 50_000, 0), 2);

  const wage = base + overtime + night + bonus + holidayPay + thirteenth;
  const gross = wage + phone + children + commuting + arrears + expenses;
  const insured = wage + car;
  const taxable = insured + children + meals + arrears;
  const amounts = [salary, housing, responsibility, car, phone, seniority, grade, children, commuting, meals];
  amounts.push(overtime, night, bonus, holidayPay, thirteenth, arrears, expenses);

  let contributions = 0;
  let employerCosts = 0;
  for (const { notation, yearlyCeiling, employeeRate, employerRate } of schemes) {
    const rounded = notation === 'typescript' ? halfUp : halfEven;
    const underCeiling = min(insuredBefore + insured, yearlyCeiling * 100) - min(insuredBefore, yearlyCeiling * 100);
    const employeeShare = rounded(underCeiling * employeeRate, RATE);
    const employerShare = rounded(underCeiling * employerRate, RATE);
    contributions += employeeShare;
    employerCosts += employerShare;
    amounts.push(underCeiling, employeeShare, employerShare);
  }

  const pension = halfUp(max(base - 220_500, 0) * rateOf(facts.PensionRate), RATE);
  const ageRate = tables.byRange('PensionByAge', (YEAR - yearOf(facts.BirthDate)) * 100);
  const pensionEmployer = halfEven(base * ageRate * centsOf(company.PensionShare), RATE * 100);
  const health = halfEven(insured * rateOf(facts.HealthRate), RATE);
  const accident = halfEven(insured * rateOf(company.AccidentRate), RATE);
  contributions += pension + health;

  const taxed = max(taxable - contributions, 0);
  const tax = halfUp(taxed * tables.byRange('Tax', taxed, `["${textOf(facts.TaxClass)}","${region}"]`), RATE);
  const surcharge = halfEven(tables.progressive('Surcharge', tax), RATE);
  const churchTax = textOf(facts.ChurchMember) === 'true' ? halfEven(tax * 8, 100) : 0;
  const localTax = halfEven(tax * tables.byKey('LocalTax', region), RATE);
  const taxes = tax + surcharge + churchTax + localTax;

  const unionDues = textOf(facts.UnionMember) === 'true' ? min(halfEven(salary, 100), 6000) : 0;
  const savings = min(centsOf(facts.Savings), halfEven(gross, 10));
  const savingsMatch = min(halfUp(savings, 2), 4000);
  const holidayAccrual = halfUp(base * 25, 260);
  const severanceAccrual = halfEven(base * 153, RATE);
  const trainingLevy = max(halfEven(gross * 68, RATE), 1000);
  const deductions = unionDues + savings;
  const accruals = holidayAccrual + severanceAccrual;
  employerCosts += pensionEmployer + accident + savingsMatch + trainingLevy;
  const net = gross - contributions - taxes - deductions;

  amounts.push(pension, pensionEmployer, health, accident, tax, surcharge, churchTax, localTax, unionDues, savings);
  amounts.push(savingsMatch, holidayAccrual, severanceAccrual, trainingLevy, gross + employerCosts + accruals, net);
  amounts.push(accruals, base, car + meals, contributions, deductions, employerCosts);
  amounts.push(gross, insured, net, base, taxable, taxes);
  return amounts;
}
