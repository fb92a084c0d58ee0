export interface WarningDescription {
  /** What happened, and what it does to pay. */
  readonly cause: string;
  readonly cure: string;
}

/**
 * Every warning code. Programs match on these, so a code is never renamed or removed.
 * New codes are written like `retro-limited`. Run `npm run rule-api` after a change, which writes their page.
 */
export const warningCatalogue = {
  // The job
  PeriodRunAgain: {
    cause: 'An earlier job has already run this period for some of the employees. Both jobs hold full amounts.',
    cure: "Pay by the job's payslips and bank file, which hold only the difference.",
  },
  'period-paid-before': {
    cause: 'An earlier job of this period was aborted, cancelled or deleted after money had been paid for it.',
    cure: 'The bank file pays only the difference. If the earlier file never went to the bank, mark it as never sent.',
  },
  'period-skipped': {
    cause: "At least one period lies between the payrun's latest regular job and this one.",
    cure: 'Abort this job and run those periods first, unless they were paid in another way.',
  },
  'void-after-payment': {
    cause: 'The job was aborted or cancelled after money had been paid for it. The payments stand.',
    cure: 'Run the period again, which pays the difference. If the file never went to the bank, mark it as never sent.',
  },
  'off-cycle-assumed': {
    cause: 'An incremental job for named employees came before the regular run, so it was run as an off-cycle job.',
    cure: 'To pay the whole period early, run a full job or set `offCycle` to false.',
  },
  'off-cycle-without-pay': {
    cause: 'An employee of an off-cycle job has no new amount in the wage types that it pays, and gets no result.',
    cure: 'Enter the amount with a date in the period and no later than the pay day.',
  },
  'pay-day-in-other-tax-period': {
    cause: "The pay day of an off-cycle job lies in another tax week or month than its period's regular pay day.",
    cure: 'Date the amount in the period that the message names, and run that one.',
  },
  'no-result': {
    cause: 'Every amount of an employee is 0 or missing, so no result was stored.',
    cure: "Check that the employee's case values are entered and valid in the period.",
  },
  'results-created-later': {
    cause: 'Earlier results were left out, because their job had a later evaluation date than this job.',
    cure: 'Use a later evaluation date to include them.',
  },
  'too-many-warnings': {
    cause: 'One employee or case change has more warnings than are kept.',
    cure: 'Deal with the listed warnings, and run again to see the rest.',
  },
  MoreWarnings: {
    cause: 'The job has more kinds of warning than are kept.',
    cure: 'Deal with the listed warnings, and run again to see the rest.',
  },

  // Layers and definitions
  LayerWithoutRegulation: {
    cause: 'A layer of the payroll was left out: the tenant neither owns nor shares an active regulation of its name.',
    cure: "Correct the layer's regulation name, or share the regulation with the tenant.",
  },
  'unresolved-layer': {
    cause: 'A layer of the payroll was left out: no version of its regulation is active, shared and valid at the date.',
    cure: "Check the regulation's name, `validFrom` and `created`.",
  },
  VersionNotShared: {
    cause: 'The provider of a shared regulation has a later version that is not shared with the tenant.',
    cure: 'Share the later version, if it should apply.',
  },
  DefinedAfterEvaluationDate: {
    cause: 'Objects of a regulation were left out, because they were created after the evaluation date.',
    cure: 'Use a later evaluation date, or import the objects with an earlier `created`.',
  },
  'conflicting-field': {
    cause: 'The layers that define a case field disagree on its value type, time type, time unit or `valueMandatory`.',
    cure: 'Give the property that the message names the same value in every layer.',
  },
  'unknown-cluster-set': {
    cause: 'The payroll uses a cluster set, which is a named filter of regulation objects, that it does not define.',
    cure: "Add the cluster set to the payroll's `clusterSets`.",
  },

  // Case values
  'account-faulty': {
    cause: 'A case change enters a bank account that fails its check digits or has the wrong length.',
    cure: 'Enter the right account. Until then, a bank file refuses the employee.',
  },
  'value-entered-later': {
    cause: 'A case value was left out, because it was entered at or after the evaluation date.',
    cure: 'Use a later evaluation date to include the value.',
  },
  'value-starts-later': {
    cause: 'A case value in the period was left out, because it starts after the evaluation date.',
    cure: 'Use a later evaluation date to include the value.',
  },
  'older-value-returns': {
    cause: 'A value was entered with an end, and a value that was entered earlier counts again after that end.',
    cure: 'If the value should stop, end it with the operation `End`.',
  },
  'later-value-hidden': {
    cause: 'A new value takes the place of a value that starts later, or goes on past an end that was entered before.',
    cure: 'To keep later changes, use the operation `Correct`. If the change is stored already, cancel it first.',
  },
  'amount-repeated': {
    cause:
      'An amount that is paid once equals a stored one of the same date. The message says whether it was stored too.',
    cure: 'Cancel it if it is a slip. If both are due and it was not stored, give it another date or time of day.',
  },
  'earlier-start-stays': {
    cause: 'A value was entered again with a later start. The earlier entry still counts for the days in between.',
    cure: 'If the start was meant to move, cancel the earlier change.',
  },
  'unpaid-span-kept': {
    cause: 'A new amount would have covered a later span with the amount 0, and the field keeps such unpaid spans.',
    cure: 'To pay that span, cancel the change that entered it.',
  },
  'rate-totalled': {
    cause: 'A rule uses a rate as one number, but the rate changes within the period. Its values were added up.',
    cure: 'Read the rate together with the amount that it applies to.',
  },
  'missing-rate': {
    cause: 'A TypeScript rule combines an amount with a rate that has no value on some days. Those days are not paid.',
    cure: 'Enter the rate for all days on which the amount has a value.',
  },
  'fields-not-paired': {
    cause: 'A C# rule combines two case fields that do not cover the same days, so a value is left out or repeated.',
    cure: 'Read both fields in one call of `GetCaseValues`.',
  },

  // Retro pay
  'retro-switched-off': {
    cause: 'Values of earlier periods have changed, but `retroPayMode` is `None`. No later job corrects them either.',
    cure: 'Run the job with retro pay to pay the difference.',
  },
  'retro-limited': {
    cause: "Changes that lie further back than the payrun's `retroBackCycles` were not corrected.",
    cure: 'Pay the difference by hand, or raise `retroBackCycles`.',
  },
  'retro-without-earlier-result': {
    cause: 'A corrected period has no earlier result, so all of its pay counts as a retro difference.',
    cure: "If the period was paid elsewhere, import its results or set the payrun's `retroBackCycles`.",
  },
  'retro-paid-elsewhere': {
    cause:
      'A back-dated value changes periods that this payrun has not run. They count as paid elsewhere, so no arrears are paid for them.',
    cure: 'Pay the difference as an amount of this period. If nobody has paid those periods, run the job with `retroFrom`.',
  },
  'retro-unchecked': {
    cause:
      'A value was back-dated into a period whose rules fail with or without it, so its effect on that period is unknown.',
    cure: 'If the value bears on pay, mend the failure that the message names and run the job with `retroFrom`.',
  },
  'correction-open': {
    cause: "Today's facts give another amount for an earlier period, and this job does not pay the difference.",
    cure: "The message gives the amount and the reason. The job's open corrections list each employee and period.",
  },
  'employee-left-out': {
    cause:
      'Case changes were entered for someone whom the payrun has paid before, and who is now inactive or not in its division. No job pays or corrects anything for them.',
    cure: 'Make them active in the division until a job has paid the changes.',
  },
  'released-stale': {
    cause: 'The job was released although its inputs had changed since it was calculated. It pays by the old ones.',
    cure: 'The next job pays the differences that case changes make. To pay them now, abort this job and run it again.',
  },
  'draft-not-counted': {
    cause: 'The payroll has a job in Draft. A preview does not count it as paid, so its amounts to date lack that job.',
    cure: "Preview the draft's own period, or release the draft first.",
  },
  'retro-without-wage-types': {
    cause: 'An earlier period was not corrected, because no wage type is valid in it.',
    cure: "Check the regulations' `validFrom`.",
  },

  // Names that lead nowhere
  'unknown-field': {
    cause: 'A rule asks for the entered values of a case field that does not exist, and gets none.',
    cure: 'Correct the name of the case field.',
  },
  'unknown-wage-type': {
    cause: 'A rule names a wage type that does not exist. It reads as 0.',
    cure: 'Correct the name or number of the wage type.',
  },
  'unknown-collector': {
    cause: 'A rule or a wage type names a collector that does not exist. It collects nothing, and reads as 0.',
    cure: 'Add the collector, or correct its name.',
  },
  'unknown-result': {
    cause: 'A rule asks for earlier results of a wage type or collector that does not exist in this period.',
    cure: 'Correct the name of the wage type or collector.',
  },
  'unknown-lookup': {
    cause: 'A rule names a lookup that does not exist at the evaluation date. It reads as 0 or empty.',
    cure: "Check the lookup's name and its `created`.",
  },

  // Lookups
  'lookup-without-value': {
    cause: 'A lookup has no value for the key or amount that a rule asks for, so 0 is used.',
    cure: 'Add the value. If none is expected, read the lookup as `decimal?`.',
  },
  'lookup-without-range-mode': {
    cause: 'A rule applies a lookup that has no `rangeMode` to an amount, which gives 0.',
    cure: "Set the lookup's `rangeMode` to `Threshold` or `Progressive`.",
  },
  'lookup-value-entered-later': {
    cause: 'Brackets of a lookup were left out, because they were created after the evaluation date.',
    cure: 'Use a later evaluation date to include them.',
  },

  // Rules
  'rule-warning': {
    cause: 'A rule called `warn`. The UK and US regulations do so, for example, when a tax form is missing.',
    cure: "Follow the message, which is the rule's own.",
  },
  'not-an-amount': {
    cause: 'A rule that should give an amount gives something other than a number, so there is no result.',
    cure: 'Return a number from the rule.',
  },
  'missing-factor': {
    cause: 'One side of a multiplication or division in an action has no value, so the other side is used unchanged.',
    cure: 'If no pay is meant, write `IfNull(value, 0)` or put a condition before the action.',
  },
  'subtracted-from-nothing': {
    cause: 'A C# rule subtracts an amount from a missing value, which gives no value.',
    cure: 'Cast the value that may be missing to `decimal`.',
  },
  'no-cap': {
    cause: '`CappedContribution` has a cap of 0 or less, so the contribution is not capped.',
    cure: 'Check that the cap is entered.',
  },
  'odd-phases': {
    cause: '`PhaseIn` has a bound without a rate, and gives 0.',
    cure: 'Give a rate for each bound.',
  },
  'action-left-out': {
    cause: "An action in Payroll Engine's older form is not supported, and was left out.",
    cure: 'Rewrite the action that the message names in the current form.',
  },
  'property-letter-case': {
    cause: "A JSON property did not fill the property of a script's class, because their names differ in letter case.",
    cure: 'Spell both names alike.',
  },
  'payrun-result-dropped': {
    cause: 'A rule set a payrun result where there is no employee, so the result was not stored.',
    cure: 'Use an attribute of the job instead.',
  },
  'webhook-unanswered': {
    cause: "A payroll rule called a webhook that gave no reply, so the rule got its type's default value.",
    cure: 'Mend the webhook or its receiver as the message says, and run again.',
  },
  'webhook-failed': {
    cause: "A report's function called a webhook that gave no reply.",
    cure: 'Mend the webhook or its receiver as the message says, and run the report again.',
  },
} as const satisfies Record<string, WarningDescription>;

export type WarningCode = keyof typeof warningCatalogue;

/** Something that a person should look at. Equal ones are grouped on the job, so the text names no employee. */
export interface Warning {
  readonly code: WarningCode;
  /** Names the object and the cure, and holds no amount, unless it is an open correction's. */
  readonly message: string;
}
