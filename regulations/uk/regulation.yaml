# PAYE income tax, Class 1 National Insurance and student loans. The figures are in years/, and docs/uk.md is the manual.
createdObjectDate: 2025-01-01
tenants:
  - identifier: Statutory UK
    culture: en-GB
    regulations:
      - name: UK
        namespace: UK
        sharedRegulation: true
        language: typescript
        description: United Kingdom payroll deductions
        # HMRC counts the regular pay day, also when the money is paid on the banking day before it.
        attributes: { payDay.bankingDays: EnglandAndWales, payDay.taxDay: Regular, offCycle.wageTypes: [UK.Bonus] }
        scripts:
          - { name: Earnings, valueFile: ../common/earnings.ts }
          - { name: YearToDate, valueFile: ../common/year-to-date.ts }
          - { name: Debt, valueFile: ../common/debt.ts }
          - { name: PayYear, valueFile: ../common/pay-year.ts }
          - { name: CaseChecks, valueFile: ../common/case-checks.ts }
          - { name: TaxYear, valueFile: tax-year.ts }
          - { name: TaxCode, valueFile: tax-code.ts }
          - { name: PayTakenBack, valueFile: pay-taken-back.ts }
          - { name: Employment, valueFile: employment.ts }
          - { name: IncomeTax, valueFile: income-tax.ts }
          - { name: NiContributions, valueFile: ni-contributions.ts }
          - { name: NationalInsurance, valueFile: national-insurance.ts }
          - { name: StudentLoans, valueFile: student-loans.ts }
          - { name: Cases, valueFile: cases.ts }

        lookups:
          - { name: IncomeTax, description: 'Bands and flat rates, by tax year and region' }
          - { name: NiThresholds, description: 'By tax year, and week, month or year' }
          - { name: NiCategories, description: 'Rates, by tax year and category letter' }
          - { name: StudentLoans, description: 'Threshold and rate, by tax year and plan' }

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
          - name: TaxCode
            <<: *employeeCase
            nameLocalizations: { en: Tax code }
            validateExpression: checkTaxCode();
            fields:
              - {
                  name: TaxCode,
                  nameLocalizations: { en: Tax code },
                  valueType: String,
                  timeType: Period,
                  valueMandatory: true,
                  order: 1,
                }
              - name: Week1Month1
                nameLocalizations: { en: Week 1 or month 1 basis }
                valueType: Boolean
                timeType: Period
                order: 2
          - name: PreviousEmployment
            <<: *employeeCase
            nameLocalizations: { en: Previous employment (P45) }
            description: Both figures start on the leaving date of the P45, and count in that tax year only
            validateExpression: checkPreviousEmployment();
            fields:
              - name: PreviousPay
                nameLocalizations: { en: Pay to date }
                valueType: Money
                timeType: Period
                valueMandatory: true
                order: 1
                attributes: { input.valueAdornment: in the tax year }
              - name: PreviousTax
                nameLocalizations: { en: Tax to date }
                valueType: Money
                timeType: Period
                valueMandatory: true
                order: 2
                attributes: { input.valueAdornment: in the tax year }
          - name: NiCategory
            <<: *employeeCase
            nameLocalizations: { en: National Insurance category }
            validateExpression: checkDated('NiCategory'); checkChoice('NiCategory');
            fields:
              - name: NiCategory
                nameLocalizations: { en: Category letter }
                valueType: String
                timeType: Period
                valueMandatory: true
                attributes: { input.list: [A, B, C, D, E, F, H, I, J, K, L, M, N, S, V, X, Z] }
          - name: Director
            <<: *employeeCase
            description: A director who resigns stays one for National Insurance until the end of the tax year
            validateExpression: |
              checkDated('DirectorMethod');
              checkChoice('DirectorMethod');
              checkSameStart('DirectorMethod', 'DirectorAppointed');
              checkDirector();
            fields:
              - name: DirectorMethod
                valueType: String
                timeType: Period
                valueMandatory: true
                order: 1
                attributes: { input.list: [Annual, Alternative, NotDirector] }
              - { name: DirectorAppointed, valueType: Date, timeType: Period, order: 2 }
          - name: StudentLoan
            <<: *employeeCase
            nameLocalizations: { en: Student loans }
            validateExpression: checkDated('StudentLoanPlan', 'PostgraduateLoan'); checkChoice('StudentLoanPlan');
            fields:
              - name: StudentLoanPlan
                valueType: String
                timeType: Period
                order: 1
                attributes: { input.list: [None, Plan1, Plan2, Plan4, Plan5] }
              - { name: PostgraduateLoan, valueType: Boolean, timeType: Period, order: 2 }

        # A company's own wage types feed these, and must come before the figure that uses them.
        collectors:
          - { name: Earnings, applyExpression: collectBefore(290) }
          - { name: DeductionsBeforeTax, applyExpression: collectBefore(400) }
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
            collectors: [Earnings]
            attributes: { report.section: earning, report.account: Wages }
          - wageTypeNumber: 290
            name: PeriodEarnings
            nameLocalizations: { en: Earnings }
            valueExpression: periodEarnings()
          - wageTypeNumber: 291
            name: BackPay
            nameLocalizations: { en: Back pay }
            valueExpression: backPay()
            collectors: [Earnings]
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
            name: TaxablePay
            nameLocalizations: { en: Pay for income tax }
            valueExpression: earningsPaid() - collector('DeductionsBeforeTax')
            attributes: { retro.keep: true, report.section: info }
          - wageTypeNumber: 410
            name: NiablePay
            nameLocalizations: { en: Pay for National Insurance }
            valueExpression: niablePay()
            attributes: { retro.keep: true, report.section: info }
          - wageTypeNumber: 411
            name: EarningsAtLel
            nameLocalizations: { en: Earnings at the LEL }
            valueExpression: nationalInsurance('EarningsAtLel')
            attributes: { retro.keep: true }
          - wageTypeNumber: 412
            name: EarningsLelToPt
            nameLocalizations: { en: Earnings from the LEL to the PT }
            valueExpression: nationalInsurance('EarningsLelToPt')
            attributes: { retro.keep: true }
          - wageTypeNumber: 413
            name: EarningsPtToUel
            nameLocalizations: { en: Earnings from the PT to the UEL }
            valueExpression: nationalInsurance('EarningsPtToUel')
            attributes: { retro.keep: true }
          - wageTypeNumber: 500
            name: IncomeTax
            nameLocalizations: { en: Income tax }
            valueExpression: incomeTax()
            collectors: [Deductions]
            attributes: &owedToHmrc { retro.keep: true, report.section: deduction, report.account: HMRC payable }
          - wageTypeNumber: 510
            name: EmployeeNi
            nameLocalizations: { en: National Insurance }
            valueExpression: nationalInsurance('EmployeeNi')
            collectors: [Deductions]
            attributes: *owedToHmrc
          - wageTypeNumber: 520
            name: StudentLoan
            nameLocalizations: { en: Student loan }
            valueExpression: studentLoan()
            collectors: [Deductions]
            attributes: *owedToHmrc
          - wageTypeNumber: 521
            name: PostgraduateLoan
            nameLocalizations: { en: Postgraduate loan }
            valueExpression: postgraduateLoan()
            collectors: [Deductions]
            attributes: *owedToHmrc
          - wageTypeNumber: 599.1
            name: EarlierYearRepayment
            nameLocalizations: { en: Repayment of an earlier year's pay }
            valueExpression: earlierYearRepayment()
            collectors: [Deductions]
            attributes:
              { retro.keep: true, report.section: deduction, report.account: Wages, report.retroOf: PeriodEarnings }
          - wageTypeNumber: 700
            name: EmployerNi
            nameLocalizations: { en: Employer's National Insurance }
            valueExpression: nationalInsurance('EmployerNi')
            collectors: [EmployerCosts]
            attributes:
              retro.keep: true
              report.section: employerCost
              report.account: Employer's National Insurance
              report.offsetAccount: HMRC payable
          - wageTypeNumber: 900
            name: NetPay
            nameLocalizations: { en: Net pay }
            valueExpression: netPay(['DeductionsBeforeTax', 'Deductions'])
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
