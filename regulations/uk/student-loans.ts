import { cut, figures } from './tax-year';

export interface LoanTerms {
  annualThreshold: number;
  rate: number;
}

/** Each period stands alone, and the deduction is in whole pounds. */
function repayment(plan: string): number {
  const { annualThreshold, rate } = figures<LoanTerms>('StudentLoans', plan);
  const threshold = cut(annualThreshold / periodsPerYear, 2);
  return cut(Math.max(wageType('NiablePay') - threshold, 0) * rate, 0);
}

export function studentLoan(): number | null {
  const plan = caseValueOnPayDay<string | null>('StudentLoanPlan');
  return plan === null || plan === 'None' ? null : repayment(plan);
}

/** It is deducted on top of a student loan. */
export function postgraduateLoan(): number | null {
  return caseValueOnPayDay<boolean | null>('PostgraduateLoan') ? repayment('Postgraduate') : null;
}
