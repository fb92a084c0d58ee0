import { checkChoice, checkDated, checkNotNegative, checkSameStart, refuseField } from '../common/case-checks';

export type Schedule = 'Single' | 'MarriedJointly' | 'HeadOfHousehold';

export interface FormW4 {
  isOnFile: boolean;
  isExempt: boolean;
  isBefore2020: boolean;
  schedule: Schedule;
  /** The box of Step 2. */
  hasMultipleJobs: boolean;
  /** Step 3, for a year. */
  credits: number;
  /** Step 4(a), for a year. */
  otherIncome: number;
  /** Step 4(b), for a year. */
  deductions: number;
  /** Step 4(c), or line 6 of an earlier form, for a pay period. */
  extraWithholding: number;
  /** Line 5 of an earlier form. */
  allowances: number;
}

const STEP_AMOUNTS = ['W4Credits', 'W4OtherIncome', 'W4Deductions'];
const AMOUNTS = [...STEP_AMOUNTS, 'W4ExtraWithholding', 'W4Allowances'];

/** The form in force on the pay day. Without one, the employee counts as single with no other entries. */
export function formW4(): FormW4 {
  const status = getRawCaseValue('W4FilingStatus', payDay.endOfDay());

  // A new form replaces the whole of the last one, so a line counts only if it has this form's date.
  function line<Value>(field: string, blank: Value): Value {
    const entry = getRawCaseValue(field, payDay.endOfDay());
    return status && entry?.start === status.start ? ((entry.value ?? blank) as Value) : blank;
  }

  const isBefore2020 = line('W4Before2020', false);
  let schedule: Schedule = 'Single';
  if (status?.value === 'MarriedJointly') schedule = 'MarriedJointly';
  if (status?.value === 'HeadOfHousehold' && !isBefore2020) schedule = 'HeadOfHousehold';
  return {
    isOnFile: Boolean(status?.value),
    isExempt: line('W4Exempt', false),
    isBefore2020,
    schedule,
    hasMultipleJobs: !isBefore2020 && line('W4MultipleJobs', false),
    credits: isBefore2020 ? 0 : line('W4Credits', 0),
    otherIncome: line('W4OtherIncome', 0),
    deductions: line('W4Deductions', 0),
    extraWithholding: line('W4ExtraWithholding', 0),
    allowances: line('W4Allowances', 0),
  };
}

export function checkFormW4(): void {
  if (cancellation) return;
  checkChoice('W4FilingStatus');
  checkDated('W4FilingStatus');
  checkSameStart('W4FilingStatus', ...AMOUNTS, 'W4MultipleJobs', 'W4Before2020', 'W4Exempt');
  checkNotNegative(...AMOUNTS);

  if (getValue<boolean>('W4Before2020')) {
    for (const field of [...STEP_AMOUNTS, 'W4MultipleJobs'].filter((name) => getValue(name))) {
      refuseField(field, 'is not on a form of 2019 or earlier');
    }
    if (getValue<string>('W4FilingStatus') === 'HeadOfHousehold') {
      refuseField('W4FilingStatus', 'cannot be HeadOfHousehold on a form of 2019 or earlier');
    }
  } else if (getValue('W4Allowances')) {
    refuseField('W4Allowances', 'is only on a form of 2019 or earlier. Set W4Before2020');
  }
  if (getValue<boolean>('W4Exempt') && !hasEnd('W4Exempt')) {
    refuseField('W4Exempt', 'needs an end, since an exemption runs out in February of the next year');
  }
}
