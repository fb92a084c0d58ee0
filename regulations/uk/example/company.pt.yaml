# A sample company on top of the shared UK regulation. docs/uk.md tells how to import and to test it.
createdObjectDate: 2026-01-01
regulationShares:
  - { providerTenantIdentifier: Statutory UK, providerRegulationName: UK, consumerTenantIdentifier: Sample UK }
tenants:
  - identifier: Sample UK
    culture: en-GB
    attributes:
      employer.name: Sample Company Ltd
      employer.sortCode: '123456'
      employer.accountNumber: '00001000'
      employer.serviceUserNumber: '000001'
    users: [{ identifier: sample-clerk, firstName: Sample, lastName: Clerk, userType: TenantAdministrator }]
    calendars:
      # Calendar months with yearly salaries, paid on the last day.
      - name: Monthly
        firstMonthOfYear: April
        timeMap: Cycle
        attributes: { schedule.firstDayOfYear: 6 }
      # Four weeks from a Monday, paid on the Friday after.
      - name: FourWeekly
        firstMonthOfYear: April
        periodTimeUnit: LunisolarMonth
        attributes: { schedule.firstDayOfYear: 6, schedule.periodStart: 2026-03-30, schedule.payDayOffset: 5 }
    divisions:
      - { name: Office, calendar: Monthly }
      - { name: Warehouse, calendar: FourWeekly }

    regulations:
      - name: Company
        language: typescript
        baseRegulations: [UK]
        cases:
          - name: PensionRate
            caseType: Employee
            fields: [{ name: PensionRate, valueType: Percent, timeType: Period }]
        wageTypes:
          # A net pay arrangement: it lowers the pay for income tax, and not that for National Insurance.
          - wageTypeNumber: 300
            name: Pension
            valueExpression: |
              const earnings = collector('UK.Earnings') + wageType('UK.BackPayOfEarlierJobs');
              return round(earnings * caseValueOnPayDay('PensionRate'));
            collectors: [UK.DeductionsBeforeTax]
            attributes: { retro.keep: true, report.section: deduction, report.account: Pensions payable }

    employees:
      - identifier: sample-01
        firstName: Sample
        lastName: Employee
        divisions: [Office]
        attributes: { bank.sortCode: '123456', bank.accountNumber: '00000001' }
      - identifier: sample-02
        firstName: Sample
        lastName: Scottish Graduate
        divisions: [Office]
        attributes: { bank.sortCode: '123456', bank.accountNumber: '00000002' }
      - identifier: sample-03
        firstName: Sample
        lastName: Director
        divisions: [Office]
        attributes: { bank.sortCode: '123456', bank.accountNumber: '00000003' }
      - identifier: sample-04
        firstName: Sample
        lastName: Joiner
        divisions: [Office]
        attributes: { bank.sortCode: '123456', bank.accountNumber: '00000004' }
      - identifier: sample-05
        firstName: Sample
        lastName: Hourly Worker
        divisions: [Warehouse]
        attributes: { bank.sortCode: '123456', bank.accountNumber: '00000005' }

    payrolls:
      - name: Office
        divisionName: Office
        layers: &layers
          - { level: 1, regulationName: UK }
          - { level: 2, regulationName: Company }
        cases:
          - <<: &employee { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-01 }
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 38400, start: 2026-04-01 }] }
          - <<: *employee
            case: &standardCode
              caseName: TaxCode
              values: [{ caseFieldName: TaxCode, value: 1257L, start: 2026-04-06 }]
          - <<: *employee
            case: &categoryA
              caseName: NiCategory
              values: [{ caseFieldName: NiCategory, value: A, start: 2026-04-06 }]
          - <<: *employee
            case: { caseName: PensionRate, values: [{ caseFieldName: PensionRate, value: 0.05, start: 2026-04-01 }] }
          - <<: *employee
            reason: A raise from April, agreed in May
            case:
              caseName: Salary
              values: [{ caseFieldName: Salary, value: 41400, start: 2026-04-01, created: 2026-05-10 }]

          - <<: &graduate { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-02 }
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 54000, start: 2026-04-01 }] }
          - <<: *graduate
            case: { caseName: TaxCode, values: [{ caseFieldName: TaxCode, value: S1257L, start: 2026-04-06 }] }
          - { <<: *graduate, case: *categoryA }
          - <<: *graduate
            case:
              caseName: StudentLoan
              values: [{ caseFieldName: StudentLoanPlan, value: Plan4, start: 2026-04-06 }]

          - <<: &director { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-03 }
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 108000, start: 2026-04-01 }] }
          - { <<: *director, case: *standardCode }
          - { <<: *director, case: *categoryA }
          - <<: *director
            case:
              caseName: Director
              values:
                - { caseFieldName: DirectorMethod, value: Annual, start: 2026-04-06 }
                - { caseFieldName: DirectorAppointed, value: 2019-09-02, start: 2026-04-06 }

          - <<: &joiner { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-04 }
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 33600, start: 2026-05-01 }] }
          - <<: *joiner
            case: { caseName: TaxCode, values: [{ caseFieldName: TaxCode, value: 1257L, start: 2026-05-01 }] }
          - <<: *joiner
            case: { caseName: NiCategory, values: [{ caseFieldName: NiCategory, value: A, start: 2026-05-01 }] }
          - <<: *joiner
            case:
              caseName: PreviousEmployment
              values:
                - { caseFieldName: PreviousPay, value: 2500.00, start: 2026-04-30, created: 2026-05-04 }
                - { caseFieldName: PreviousTax, value: 290.20, start: 2026-04-30, created: 2026-05-04 }

      - name: Warehouse
        divisionName: Warehouse
        layers: *layers
        cases:
          - <<: &worker { userIdentifier: sample-clerk, divisionName: Warehouse, employeeIdentifier: sample-05 }
            case: { caseName: HourlyRate, values: [{ caseFieldName: HourlyRate, value: 13.50, start: 2026-03-30 }] }
          - <<: *worker
            case: { caseName: Hours, values: [{ caseFieldName: Hours, value: 150, start: 2026-04-24 }] }
          - { <<: *worker, case: *standardCode }
          - { <<: *worker, case: *categoryA }

    payruns:
      - { name: Monthly, payrollName: Office }
      - { name: FourWeekly, payrollName: Warehouse }
    payrunJobInvocations:
      - <<: &job { userIdentifier: sample-clerk, reason: Regular pay, completedJobStatus: Complete }
        name: 2026-04
        payrunName: Monthly
        periodStart: 2026-04-01
        evaluationDate: 2026-04-30
      - { <<: *job, name: Weeks 1-4, payrunName: FourWeekly, periodStart: 2026-03-30, evaluationDate: 2026-04-30 }
      - { <<: *job, name: 2026-05, payrunName: Monthly, periodStart: 2026-05-01, evaluationDate: 2026-05-31 }

    # Calculated from HMRC's method in exact fractions, apart from the regulation.
    payrollResults:
      - payrunJobName: 2026-04
        employeeIdentifier: sample-01
        wageTypeResults:
          - { wageTypeNumber: 300, value: 160.00 } # pension
          - { wageTypeNumber: 500, value: 398.20 } # income tax
          - { wageTypeNumber: 510, value: 172.16 } # National Insurance
          - { wageTypeNumber: 700, value: 417.45 } # the employer's
          - { wageTypeNumber: 900, value: 2469.64 } # net pay
      - payrunJobName: 2026-05
        employeeIdentifier: sample-01
        wageTypeResults:
          - { wageTypeNumber: 291, value: 250.00 } # back pay, which is taxed in May
          - { wageTypeNumber: 300, value: 185.00 }
          - { wageTypeNumber: 500, value: 493.40 }
          - { wageTypeNumber: 510, value: 212.16 }
          - { wageTypeNumber: 700, value: 492.45 }
          - { wageTypeNumber: 900, value: 2809.44 }
      - payrunJobName: 2026-05
        employeeIdentifier: sample-02
        wageTypeResults:
          - { wageTypeNumber: 500, value: 888.29 }
          - { wageTypeNumber: 510, value: 257.50 }
          - { wageTypeNumber: 520, value: 151.00 } # student loan
          - { wageTypeNumber: 900, value: 3203.21 }
      # A director pays nothing until the year's pay passes the annual threshold.
      - payrunJobName: 2026-04
        employeeIdentifier: sample-03
        wageTypeResults: [{ wageTypeNumber: 510, value: 0 }, { wageTypeNumber: 700, value: 600.00 }]
      - payrunJobName: 2026-05
        employeeIdentifier: sample-03
        wageTypeResults:
          - { wageTypeNumber: 500, value: 2552.47 }
          - { wageTypeNumber: 510, value: 434.40 }
          - { wageTypeNumber: 700, value: 1350.00 }
          - { wageTypeNumber: 900, value: 6013.13 }
      # 640.60 is due on 5,300 in month 2, and the last employer has deducted 290.20.
      - payrunJobName: 2026-05
        employeeIdentifier: sample-04
        wageTypeResults: [{ wageTypeNumber: 500, value: 350.40 }, { wageTypeNumber: 900, value: 2309.44 }]
      - payrunJobName: Weeks 1-4
        employeeIdentifier: sample-05
        wageTypeResults:
          - { wageTypeNumber: 110, value: 2025.00 }
          - { wageTypeNumber: 500, value: 211.40 }
          - { wageTypeNumber: 510, value: 84.64 }
          - { wageTypeNumber: 700, value: 246.00 }
          - { wageTypeNumber: 900, value: 1728.96 }
