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
        scripts:
          - { name: Earnings, valueFile: ../common/earnings.ts }
          - { name: PayYear, valueFile: ../common/pay-year.ts }
          - { name: CaseChecks, valueFile: ../common/case-checks.ts }
          - { name: TaxYear, valueFile: tax-year.ts }
          - { name: TaxCode, valueFile: tax-code.ts }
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
            <<: &employeeCase { caseType: Employee, cancellationType: Case }
            validateExpression: checkDated('Salary'); checkNotNegative('Salary');
            fields:
              - name: Salary
                description: For one pay period; for a year if the calendar has timeMap Cycle
                valueType: Money
                timeType: CalendarPeriod
          - name: HourlyRate
            <<: *employeeCase
            nameLocalizations: { en: Hourly rate }
            validateExpression: checkDated('HourlyRate'); checkNotNegative('HourlyRate');
            fields: [{ name: HourlyRate, valueType: Money, timeType: Period }]
          - name: Hours
            <<: *employeeCase
            validateExpression: checkDated('Hours');
            fields: [{ name: Hours, valueType: Decimal, timeType: Moment }]
          - name: Bonus
            <<: *employeeCase
            validateExpression: checkDated('Bonus');
            fields: [{ name: Bonus, valueType: Money, timeType: Moment }]
          # Cases of text cannot be cancelled, since a first value would stay in force. Enter the right one instead.
          - name: TaxCode
            caseType: Employee
            nameLocalizations: { en: Tax code }
            validateExpression: checkTaxCode();
            fields:
              - { name: TaxCode, valueType: String, timeType: Period, valueMandatory: true, order: 1 }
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
              - { name: PreviousPay, valueType: Money, timeType: Period, valueMandatory: true, order: 1 }
              - { name: PreviousTax, valueType: Money, timeType: Period, valueMandatory: true, order: 2 }
          - name: NiCategory
            caseType: Employee
            nameLocalizations: { en: National Insurance category }
            validateExpression: checkDated('NiCategory'); checkChoice('NiCategory');
            fields:
              - name: NiCategory
                valueType: String
                timeType: Period
                valueMandatory: true
                attributes: { input.list: [A, B, C, D, E, F, H, I, J, K, L, M, N, S, V, X, Z] }
          - name: Director
            caseType: Employee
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
            caseType: Employee
            nameLocalizations: { en: Student loans }
            validateExpression: checkDated('StudentLoanPlan', 'PostgraduateLoan'); checkChoice('StudentLoanPlan');
            fields:
              - name: StudentLoanPlan
                valueType: String
                timeType: Period
                order: 1
                attributes: { input.list: [None, Plan1, Plan2, Plan4, Plan5] }
              - { name: PostgraduateLoan, valueType: Boolean, timeType: Period, order: 2 }
          - name: Leaving
            <<: *employeeCase
            description: It starts on the day after the last day of employment
            validateExpression: checkDated('HasLeft');
            fields: [{ name: HasLeft, valueType: Boolean, timeType: Period, valueMandatory: true }]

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
            valueExpression: retroSum('PeriodEarnings') || null
            collectors: [Earnings]
            attributes: { report.section: earning, report.account: Wages, report.retroOf: PeriodEarnings }
          - wageTypeNumber: 292
            name: BackPayOfEarlierJobs
            nameLocalizations: { en: Back pay of earlier jobs }
            valueExpression: backPayOfEarlierJobs()
            attributes: { retro.keep: true }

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
