import { isOfThisPeriod, paidInThisPeriod, paidThisYear } from '../common/year-to-date';
import { type Basis, dueStandingAlone, refundOf } from './pay-taken-back';
import { cut, figures } from './tax-year';

export interface LoanTerms {
  annualThreshold: number;
  rate: number;
}

/** Each period stands alone, and the deduction is in whole pounds. */
function repaymentOn(earnings: number, plan: string | null): number {
  if (plan === null) return 0;
  const { annualThreshold, rate } = figures<LoanTerms>('StudentLoans', plan);
  const threshold = cut(annualThreshold / periodsPerYear, 2);
  return cut(Math.max(earnings - threshold, 0) * rate, 0);
}

function basisOf(pay: number, plan: string | null): Basis {
  return { pay, dueOn: (earnings) => repaymentOn(earnings, plan) };
}

/** A period without a result had no plan. An earlier release did not record the plan with a result. */
function statedBasis(name: string): Basis | null {
  const last = paidThisYear(name).find(isOfThisPeriod);
  const plan = (last ? last.attributes?.['plan'] : 'None') as string | undefined;
  return plan === undefined ? null : basisOf(paidInThisPeriod('NiablePay'), plan === 'None' ? null : plan);
}

/** `planOf` gives the plan of the period so many away, or null without one. */
function repayment(name: string, planOf: (periodOffset: number) => string | null): number | null {
  const plan = planOf(0);
  const due = dueStandingAlone(
    name,
    basisOf(wageType('NiablePay'), plan),
    () => statedBasis(name),
    (takenBack) => refundOf((earnings, { offset }) => repaymentOn(earnings, planOf(offset)), takenBack),
  );
  if (plan === null && due === 0) return null;
  setResultAttribute('plan', plan ?? 'None');
  return due;
}

export function studentLoan(): number | null {
  return repayment('StudentLoan', (offset) => {
    const plan = caseValueOnPayDay<string | null>('StudentLoanPlan', offset);
    return plan === 'None' ? null : plan;
  });
}

/** It is deducted on top of a student loan. */
export function postgraduateLoan(): number | null {
  return repayment('PostgraduateLoan', (offset) =>
    caseValueOnPayDay<boolean | null>('PostgraduateLoan', offset) ? 'Postgraduate' : null,
  );
}
