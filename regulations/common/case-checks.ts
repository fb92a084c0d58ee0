// Each check passes a field that is left empty, and a cancellation.

function isEntered(field: string): boolean {
  return !cancellation && hasValue(field);
}

export function refuseField(field: string, cause: string): void {
  addCaseFieldIssue(field, `${field} ${cause}`);
}

export function checkDated(...fields: string[]): void {
  for (const field of fields.filter(isEntered)) {
    if (!hasStart(field)) refuseField(field, 'needs a start date');
  }
}

export function checkNotNegative(...fields: string[]): void {
  for (const field of fields.filter(isEntered)) {
    if (getValue(field) < 0) refuseField(field, 'cannot be negative');
  }
}

/** The choices are those that forms offer, in the field's attribute input.list. */
export function checkChoice(field: string): void {
  const choices = getCaseFieldAttribute<string[]>(field, 'input.list');
  if (isEntered(field) && !choices.includes(getValue<string>(field))) {
    refuseField(field, `must be one of ${choices.join(', ')}`);
  }
}

/** For the fields of one paper form. */
export function checkSameStart(leadingField: string, ...fields: string[]): void {
  for (const field of fields.filter(isEntered)) {
    if (getStart(field) !== getStart(leadingField)) refuseField(field, `must start on the same day as ${leadingField}`);
  }
}

/** A rehired employee's old salary counts again, unless it was given an end. */
export function checkLeaving(): void {
  checkDated('HasLeft');
  const start = getStart('HasLeft');
  if (!isEntered('HasLeft') || start === null || getValue<boolean>('HasLeft')) return;
  if (getRawCaseValue('HasLeft', start.addDays(-1))?.value === true && getRawCaseValue('Salary', start)?.value) {
    warn('The employee comes back, and the salary from before leaving counts again. Enter a new one, or end it.');
  }
}

export function checkSalary(): void {
  checkDated('Salary');
  checkNotNegative('Salary');
  const start = getStart('Salary');
  if (
    isEntered('Salary') &&
    start !== null &&
    getValue('Salary') > 0 &&
    getRawCaseValue('HasLeft', start)?.value === true
  ) {
    warn('The employee has left, so this salary is not paid. For a rehire, switch Has left off in the case Leaving.');
  }
}

export function checkUnpaidLeave(): void {
  checkDated('UnpaidLeave');
  const start = getStart('UnpaidLeave');
  if (!isEntered('UnpaidLeave') || start === null) return;
  if (!getValue<boolean>('UnpaidLeave')) {
    if (hasEnd('UnpaidLeave') && getRawCaseValue('UnpaidLeave', start)?.value !== true)
      warn('The unpaid leave is not switched on, so these days are paid.');
  } else if (!hasEnd('UnpaidLeave')) {
    warn('The unpaid leave has no last day, so no salary is paid until it is ended.');
  }
}
