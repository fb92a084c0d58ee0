# Federal income tax withholding, Social Security, Medicare and FUTA. The figures are in years/, and docs/us.md is the manual.
createdObjectDate: 2025-01-01
tenants:
  - identifier: Statutory US
    culture: en-US
    regulations:
      - name: US
        namespace: US
        sharedRegulation: true
        language: typescript
        description: United States federal payroll taxes
        attributes: { payDay.bankingDays: FederalReserve, offCycle.wageTypes: [US.Bonus] }
        scripts:
          - { name: Earnings, valueFile: ../common/earnings.ts }
          - { name: YearToDate, valueFile: ../common/year-to-date.ts }
          - { name: Debt, valueFile: ../common/debt.ts }
          - { name: PayYear, valueFile: ../common/pay-year.ts }
          - { name: CaseChecks, valueFile: ../common/case-checks.ts }
          - { name: TaxYear, valueFile: tax-year.ts }
          - { name: FormW4, valueFile: form-w4.ts }
          - { name: Worksheet, valueFile: worksheet.ts }
          - { name: IncomeTax, valueFile: income-tax.ts }
          - { name: EmploymentTaxes, valueFile: employment-taxes.ts }

        lookups:
          - { name: WithholdingSchedules, description: 'By year, filing status and the box of Step 2' }
          - { name: Withholding, description: 'The allowance and the supplemental rates, by year' }
          - { name: NonresidentAliens, description: 'What is added to wages, by year and periods in a year' }
          - { name: SocialSecurity, description: By year }
          - { name: Medicare, description: By year }
          - { name: Futa, description: By year }

        cases:
          - name: Salary
            nameLocalizations: { en: Salary }
            <<: &employeeCase { caseType: Employee, cancellationType: Case }
            buildExpression: setFieldValueAdornment('Salary', amountsArePer);
            validateExpression: checkSalary();
            fields:
              - name: Salary
                nameLocalizations: { en: Salary }
                description: For one pay period; for a year if the calendar has timeMap Cycle
                valueType: Money
                timeType: CalendarPeriod
                attributes: { entry.keepUnpaidSpans: true }
          - name: HourlyRate
            <<: *employeeCase
            nameLocalizations: { en: Hourly rate }
            validateExpression: checkDated('HourlyRate'); checkNotNegative('HourlyRate');
            fields:
              - {
                  name: HourlyRate,
                  nameLocalizations: { en: Hourly rate },
                  valueType: Money,
                  timeType: Period,
                  attributes: { input.valueAdornment: an hour },
                }
          - name: Hours
            nameLocalizations: { en: Hours }
            <<: *employeeCase
            validateExpression: checkDated('Hours');
            fields:
              [
                {
                  name: Hours,
                  nameLocalizations: { en: Hours },
                  valueType: Decimal,
                  timeType: Moment,
                  attributes: { input.valueAdornment: hours },
                },
              ]
          - name: Bonus
            nameLocalizations: { en: Bonus }
            <<: *employeeCase
            validateExpression: checkDated('Bonus');
            fields:
              [
                {
                  name: Bonus,
                  nameLocalizations: { en: Bonus },
                  valueType: Money,
                  timeType: Moment,
                  attributes: &once { input.valueAdornment: once },
                },
              ]
          - name: UnpaidLeave
            <<: *employeeCase
            nameLocalizations: { en: Unpaid leave }
            description: No salary is paid from its first day to its last
            validateExpression: checkUnpaidLeave();
            fields:
              - {
                  name: UnpaidLeave,
                  nameLocalizations: { en: On unpaid leave },
                  defaultValue: 'true',
                  valueType: Boolean,
                  timeType: Period,
                  valueMandatory: true,
                }
          - name: Leaving
            nameLocalizations: { en: Leaving }
            <<: *employeeCase
            description: It starts on the day after the last day of employment, and ends the salary. For a rehire, switch it off from the first day back
            validateExpression: checkLeaving();
            fields:
              - {
                  name: HasLeft,
                  nameLocalizations: { en: Has left },
                  defaultValue: 'true',
                  valueType: Boolean,
                  timeType: Period,
                  valueMandatory: true,
                }
          - name: Debt
            nameLocalizations: { en: Debt }
            <<: *employeeCase
            description: What the employee owes after a negative net pay is recovered from later pay, unless it is settled here
            validateExpression: |
              checkDated('DebtRepaid', 'DebtWrittenOff', 'DebtInstalment');
              checkNotNegative('DebtRepaid', 'DebtWrittenOff', 'DebtInstalment');
            fields:
              - name: DebtRepaid
                nameLocalizations: { en: Repaid outside the payroll }
                valueType: Money
                timeType: Moment
                order: 1
                attributes: *once
              - name: DebtWrittenOff
                nameLocalizations: { en: Written off }
                valueType: Money
                timeType: Moment
                order: 2
                attributes: *once
              - name: DebtInstalment
                nameLocalizations: { en: The most that is recovered }
                valueType: Money
                timeType: Period
                order: 3
                attributes: { input.valueAdornment: each pay period }
          - name: Employer
            nameLocalizations: { en: Employer }
            caseType: Company
            cancellationType: Case
            description: Divisions count as one employer, so their pay adds up over the tax year. Tick this in each that is an employer of its own
            validateExpression: checkDated('SeparateEmployer');
            fields:
              - {
                  name: SeparateEmployer,
                  nameLocalizations: { en: A separate employer },
                  valueType: Boolean,
                  timeType: Period,
                }
          - name: DaysPaid
            <<: *employeeCase
            nameLocalizations: { en: Daily or miscellaneous payroll period }
            description: The days that a period's wages are for, where tax is withheld by the day
            validateExpression: checkDated('DaysPaid'); checkNotNegative('DaysPaid');
            fields: [{ name: DaysPaid, valueType: Decimal, timeType: Moment }]
          - name: FormW4
            <<: *employeeCase
            nameLocalizations: { en: Form W-4 }
            description: All lines start on the form's date. It replaces the whole of the last form
            validateExpression: checkFormW4();
            fields:
              - name: W4FilingStatus
                nameLocalizations: { en: Step 1(c) filing status }
                valueType: String
                timeType: Period
                valueMandatory: true
                order: 1
                attributes: { input.list: [Single, MarriedSeparately, MarriedJointly, HeadOfHousehold] }
              - name: W4MultipleJobs
                nameLocalizations: { en: Step 2 multiple jobs }
                <<: &box { valueType: Boolean, timeType: Period }
                order: 2
              - name: W4Credits
                nameLocalizations: { en: Step 3 dependents and other credits }
                <<: &amount { valueType: Money, timeType: Period, attributes: { input.valueAdornment: a year } }
                order: 3
              - { name: W4OtherIncome, nameLocalizations: { en: Step 4(a) other income }, <<: *amount, order: 4 }
              - { name: W4Deductions, nameLocalizations: { en: Step 4(b) deductions }, <<: *amount, order: 5 }
              - {
                  name: W4ExtraWithholding,
                  nameLocalizations: { en: Step 4(c) extra withholding },
                  <<: *amount,
                  attributes: { input.valueAdornment: each pay period },
                  order: 6,
                }
              - { name: W4Exempt, nameLocalizations: { en: Exempt from withholding }, <<: *box, order: 7 }
              - { name: W4Before2020, nameLocalizations: { en: Form of 2019 or earlier }, <<: *box, order: 8 }
              - {
                  name: W4Allowances,
                  nameLocalizations: { en: Allowances },
                  valueType: Integer,
                  timeType: Period,
                  order: 9,
                }
          - name: NonresidentAlien
            <<: *employeeCase
            nameLocalizations: { en: Nonresident alien }
            validateExpression: checkDated('NonresidentAlien');
            fields: [{ name: NonresidentAlien, <<: *box, valueMandatory: true }]
          - name: EmployerChoices
            nameLocalizations: { en: Employer's federal tax settings }
            caseType: Company
            cancellationType: Case
            validateExpression: |
              checkDated('WholeDollars', 'SupplementalMethod', 'FutaCreditReduction');
              checkChoice('SupplementalMethod');
              checkNotNegative('FutaCreditReduction');
              if (getValue('FutaCreditReduction') > 0.06) refuseField('FutaCreditReduction', 'is a share, such as 0.003 for 0.3%');
            fields:
              - { name: WholeDollars, description: Withhold income tax in whole dollars, <<: *box, order: 1 }
              - name: SupplementalMethod
                valueType: String
                timeType: Period
                order: 2
                attributes: { input.list: [Flat, Aggregate] }
              - name: FutaCreditReduction
                description: The part of the state credit that the employer does not get
                valueType: Percent
                timeType: Period
                order: 3

        # A company's own wage types feed these, and must come before the figure that uses them.
        collectors:
          - { name: Earnings, collectorGroups: [Supplemental], applyExpression: collectBefore(290) }
          - { name: SupplementalEarnings, collectorGroups: [Supplemental], applyExpression: collectBefore(290) }
          - { name: DeductionsBeforeIncomeTax, applyExpression: collectBefore(400) }
          - { name: DeductionsBeforeAllTaxes, applyExpression: collectBefore(400) }
          - { name: UntaxedPayments, applyExpression: collectBefore(900) }
          - { name: Deductions, applyExpression: collectBefore(900) }
          - { name: EmployerCosts }

        wageTypes:
          # Earnings
          - wageTypeNumber: 100
            name: Salary
            nameLocalizations: { en: Salary }
            valueExpression: salary()
            collectors: [Earnings]
            attributes: { report.section: earning, report.account: Wages, report.partsBy: [Salary] }
          - wageTypeNumber: 110
            name: HourlyPay
            nameLocalizations: { en: Hourly pay }
            valueExpression: hourlyPay()
            collectors: [Earnings]
            attributes: { report.section: earning, report.account: Wages }
          - wageTypeNumber: 120
            name: Bonus
            nameLocalizations: { en: Bonus }
            valueExpression: round(caseValue('Bonus')) || null
            collectorGroups: [Supplemental]
            attributes: { report.section: earning, report.account: Wages }
          - wageTypeNumber: 290
            name: PeriodEarnings
            nameLocalizations: { en: Earnings }
            valueExpression: periodEarnings()
          - wageTypeNumber: 291
            name: BackPay
            nameLocalizations: { en: Back pay }
            valueExpression: backPay()
            collectors: [Earnings, SupplementalEarnings]
            attributes: { report.section: earning, report.account: Wages, report.retroOf: PeriodEarnings }
          - wageTypeNumber: 291.1
            name: PaidAsBackPay
            nameLocalizations: { en: Already paid as back pay }
            valueExpression: paidAsBackPay()
            collectors: [Earnings]
            attributes:
              { retro.keep: true, report.section: earning, report.account: Wages, report.offsetOf: PeriodEarnings }
          - wageTypeNumber: 292
            name: BackPayOfEarlierJobs
            nameLocalizations: { en: Back pay of earlier jobs }
            valueExpression: paidByEarlierJobs('BackPay')
            attributes: { retro.keep: true }
          - wageTypeNumber: 292.1
            name: BackPayForEarlierYears
            nameLocalizations: { en: Back pay for earlier tax years }
            valueExpression: backPayForEarlierYears()
            attributes: { retro.keep: true }
          # These two are calculated again in retro periods, so that a back-dated entry settles the debt too.
          - { wageTypeNumber: 292.2, name: DebtRepaidEntered, valueExpression: "caseValue('DebtRepaid') || null" }
          - {
              wageTypeNumber: 292.3,
              name: DebtWrittenOffEntered,
              valueExpression: "caseValue('DebtWrittenOff') || null",
            }

          # From here on, the figures are those of the pay day, which retro pay does not change.
          - wageTypeNumber: 400
            name: IncomeTaxWages
            nameLocalizations: { en: Wages for federal income tax }
            valueExpression: earningsPaid() - collector('DeductionsBeforeAllTaxes') - collector('DeductionsBeforeIncomeTax')
            attributes: &base { retro.keep: true, report.section: info }
          - wageTypeNumber: 401
            name: SupplementalWages
            nameLocalizations: { en: Supplemental wages }
            valueExpression: supplementalWages()
            attributes: { retro.keep: true }
          - wageTypeNumber: 410
            name: FicaWages
            nameLocalizations: { en: Medicare wages }
            valueExpression: earningsPaid() - collector('DeductionsBeforeAllTaxes')
            attributes: *base
          - wageTypeNumber: 411
            name: SocialSecurityWages
            nameLocalizations: { en: Social Security wages }
            valueExpression: socialSecurityWages()
            attributes: *base
          - wageTypeNumber: 412
            name: FutaWages
            nameLocalizations: { en: FUTA wages }
            valueExpression: futaWages()
            attributes: { retro.keep: true }
          - wageTypeNumber: 500
            name: SocialSecurity
            nameLocalizations: { en: Social Security }
            valueExpression: socialSecurity('employee')
            collectors: [Deductions]
            attributes: &withheld { retro.keep: true, report.section: deduction, report.account: Federal taxes payable }
          - wageTypeNumber: 510
            name: Medicare
            nameLocalizations: { en: Medicare }
            valueExpression: medicare('employee')
            collectors: [Deductions]
            attributes: *withheld
          - wageTypeNumber: 511
            name: AdditionalMedicare
            nameLocalizations: { en: Additional Medicare Tax }
            valueExpression: additionalMedicare()
            collectors: [Deductions]
            attributes: *withheld
          - wageTypeNumber: 520
            name: IncomeTax
            nameLocalizations: { en: Federal income tax }
            valueExpression: incomeTax()
            collectors: [Deductions]
            attributes: *withheld
          - wageTypeNumber: 521
            name: SupplementalIncomeTax
            nameLocalizations: { en: Federal income tax on supplemental wages }
            valueExpression: supplementalIncomeTax()
            collectors: [Deductions]
            attributes: *withheld
          - wageTypeNumber: 599.1
            name: EarlierYearRepayment
            nameLocalizations: { en: Repayment of an earlier year's pay }
            valueExpression: earlierYearRepayment()
            collectors: [Deductions]
            attributes:
              { retro.keep: true, report.section: deduction, report.account: Wages, report.retroOf: PeriodEarnings }
          - wageTypeNumber: 700
            name: EmployerSocialSecurity
            nameLocalizations: { en: Employer's Social Security }
            valueExpression: socialSecurity('employer')
            collectors: [EmployerCosts]
            attributes: &employerTax
              retro.keep: true
              report.section: employerCost
              report.account: Payroll tax expense
              report.offsetAccount: Federal taxes payable
          - wageTypeNumber: 710
            name: EmployerMedicare
            nameLocalizations: { en: Employer's Medicare }
            valueExpression: medicare('employer')
            collectors: [EmployerCosts]
            attributes: *employerTax
          - wageTypeNumber: 720
            name: Futa
            nameLocalizations: { en: Federal unemployment tax }
            valueExpression: futa()
            collectors: [EmployerCosts]
            attributes: { <<: *employerTax, report.offsetAccount: FUTA payable }
          - wageTypeNumber: 900
            name: NetPay
            nameLocalizations: { en: Net pay }
            valueExpression: netPay(['DeductionsBeforeAllTaxes', 'DeductionsBeforeIncomeTax', 'Deductions'])
            attributes: { retro.keep: true, report.section: net, report.account: Net wages payable }

          # The net pay includes the first two. All are empty for an employee without a debt.
          - wageTypeNumber: 900.1
            name: DebtCarried
            nameLocalizations: { en: Carried forward as a debt }
            valueExpression: debtFigure('carried')
            attributes: &debt { retro.keep: true, report.section: deduction, report.account: Employee debts }
          - wageTypeNumber: 900.2
            name: DebtRecovered
            nameLocalizations: { en: Debt recovered }
            valueExpression: debtFigure('recovered')
            attributes: *debt
          - wageTypeNumber: 900.3
            name: DebtWrittenOff
            nameLocalizations: { en: Debt written off }
            valueExpression: debtFigure('writtenOff')
            attributes:
              retro.keep: true
              report.section: employerCost
              report.account: Debts written off
              report.offsetAccount: Employee debts
          - wageTypeNumber: 900.4
            name: DebtRepaid
            nameLocalizations: { en: Debt repaid outside the payroll }
            valueExpression: debtFigure('repaid')
            attributes: { retro.keep: true, report.section: info }
          - wageTypeNumber: 900.5
            name: DebtChange
            nameLocalizations: { en: Change of the debt }
            valueExpression: debtFigure('change')
            attributes: { retro.keep: true }
          - wageTypeNumber: 900.6
            name: DebtBalance
            nameLocalizations: { en: Still owed to the employer }
            valueExpression: debtFigure('balance')
            attributes: { retro.keep: true, report.section: info, report.balance: true }
