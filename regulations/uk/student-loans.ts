import { refundOf, totalTakenBack } from './pay-taken-back';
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

/** `planOf` gives the plan of the period so many away, or null without one. */
function repayment(planOf: (periodOffset: number) => string | null): number | null {
  const plan = planOf(0);
  const refund = refundOf((earnings, { offset }) => repaymentOn(earnings, planOf(offset)));
  return plan === null ? refund || null : repaymentOn(wageType('NiablePay') + totalTakenBack(), plan) + refund;
}

export function studentLoan(): number | null {
  return repayment((offset) => {
    const plan = caseValueOnPayDay<string | null>('StudentLoanPlan', offset);
    return plan === 'None' ? null : plan;
  });
}

/** It is deducted on top of a student loan. */
export function postgraduateLoan(): number | null {
  return repayment((offset) => (caseValueOnPayDay<boolean | null>('PostgraduateLoan', offset) ? 'Postgraduate' : null));
}
