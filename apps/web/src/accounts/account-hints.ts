import type { PropertyHints } from '../resources/properties';

export const EMPLOYEE_DETAILS: PropertyHints[string] = {
  label: 'Other details',
  description: 'Such as pay.address for the payslip, or bank.accounts to split the pay.',
  accountOwner: 'bank',
  usualNames: ['pay.address', 'pay.currency', 'pay.costCentres', 'bank.reference', 'bank.accounts'],
};

export const EMPLOYER_DETAILS: PropertyHints[string] = {
  label: 'Other details',
  description: 'Payslips, journals and bank files read these. A division’s come before the tenant’s.',
  accountOwner: 'employer',
  usualNames: [
    ...['employer.name', 'employer.address', 'employer.town', 'employer.country', 'employer.bankName'],
    ...['employer.timeZone', 'pay.currency', 'pay.costCentres'],
  ],
};
