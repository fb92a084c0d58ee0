# The payroll that docs/rules.md builds step by step. The country and its rates are samples.
createdObjectDate: 2025-01-01
tenants:
  - identifier: Tutorial
    culture: en-GB
    users: [{ identifier: sample-clerk, firstName: Sample, lastName: Clerk, userType: TenantAdministrator }]
    divisions: [{ name: Office }]

    regulations:
      - name: Law
        language: typescript
        scripts:
          - { name: Insurance, valueFile: insurance.ts }
        cases:
          - name: Salary
            caseType: Employee
            fields: [{ name: Salary, valueType: Money, timeType: CalendarPeriod }]
          - name: Level
            caseType: Employee
            fields: [{ name: Level, valueType: Percent, timeType: Period }]
            validateExpression: |
              if (getValue('Level') > 1) addCaseFieldIssue('Level', 'Enter a share, such as 0.8 for 80%');
        lookups:
          - name: IncomeTax
            rangeMode: Progressive
            values:
              - { key: Free, rangeValue: 0, value: 0 }
              - { key: Low, rangeValue: 1000, value: 0.10 }
              - { key: High, rangeValue: 3000, value: 0.20 }
          - name: Insurance
            values:
              - { key: 2026, value: '{ "rate": 0.05, "ceiling": 12000 }' }
        collectors: [{ name: Gross }, { name: Deductions }, { name: Expenses }]
        wageTypes:
          - wageTypeNumber: 10
            name: FullTimeSalary
            valueExpression: round(caseValue('Salary'))
          - wageTypeNumber: 100
            name: Salary
            valueExpression: round(caseValue('Salary') * (caseValue('Level') ?? 1))
            collectors: [Gross]
          - wageTypeNumber: 110
            name: Arrears
            valueExpression: retroSum('Salary')
            collectors: [Gross]
            attributes: { report.retroOf: Salary }
          - wageTypeNumber: 200
            name: Commuting
            valueExpression: '20'
            collectors: [Expenses]
          - wageTypeNumber: 500
            name: Tax
            valueExpression: round(applyRangeValue('IncomeTax', collector('Gross')))
            collectors: [Deductions]
            attributes: { retro.keep: true }
          - wageTypeNumber: 510
            name: Insurance
            valueExpression: insurance()
            collectors: [Deductions]
            attributes: { retro.keep: true }
          - wageTypeNumber: 900
            name: Net
            valueExpression: collector('Gross') + collector('Expenses') - collector('Deductions')
            attributes: { retro.keep: true }

      - name: Company
        language: typescript
        scripts:
          - { name: Actions, valueFile: actions.ts }
        cases:
          - name: Distance
            caseType: Employee
            fields: [{ name: Distance, valueType: Integer, timeType: Period }]
        lookups:
          - { name: Rates, values: [{ key: Parking, value: 1.50 }] }
        wageTypes:
          - wageTypeNumber: 200
            name: Commuting
            valueExpression: |
              const distance = caseValue('Distance');
              return distance >= 10 ? distance * 2.50 : null;
          - wageTypeNumber: 210
            name: Parking
            collectors: [Expenses]
            valueActions:
              - '? ^^Distance >= 5' # if not, the result is 0
              - ^|Rate = ^#Rates('Parking')
              - Min(^^Distance * ^|Rate, 100)
          - wageTypeNumber: 700
            name: EmployerPension
            valueActions: [capped(^^Salary) * 0.05]

    employees:
      - { identifier: sample-01, firstName: Sample, lastName: Part-timer, divisions: [Office] }
      - { identifier: sample-02, firstName: Sample, lastName: Commuter, divisions: [Office] }

    payrolls:
      - name: Office
        divisionName: Office
        layers:
          - { level: 1, regulationName: Law }
          - { level: 2, regulationName: Company }
        cases:
          - <<: &first { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-01 }
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 4000, start: 2026-01-01 }] }
          - <<: *first
            case: { caseName: Level, values: [{ caseFieldName: Level, value: 1, start: 2026-01-01 }] }
          - <<: *first
            case:
              caseName: Level
              values: [{ caseFieldName: Level, value: 0.5, start: 2026-02-15, created: 2026-02-02 }]
          - <<: &second { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-02 }
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 5000, start: 2026-01-01 }] }
          - <<: *second
            case: { caseName: Distance, values: [{ caseFieldName: Distance, value: 12, start: 2026-01-01 }] }
          - <<: *second
            case:
              caseName: Salary
              values: [{ caseFieldName: Salary, value: 5400, start: 2026-01-01, created: 2026-03-10 }]

    payruns: [{ name: Monthly, payrollName: Office }]
    payrunJobInvocations:
      - <<:
          &job { payrunName: Monthly, userIdentifier: sample-clerk, reason: Regular pay, completedJobStatus: Complete }
        name: 2026-01
        periodStart: 2026-01-01
        evaluationDate: 2026-01-31
      - { <<: *job, name: 2026-02, periodStart: 2026-02-01, evaluationDate: 2026-02-28 }
      - { <<: *job, name: 2026-03, periodStart: 2026-03-01, evaluationDate: 2026-03-31 }

    payrollResults:
      - payrunJobName: 2026-02
        employeeIdentifier: sample-01
        wageTypeResults:
          - { wageTypeNumber: 10, value: 4000 }
          - { wageTypeNumber: 100, value: 3000 } # 2,000 × 1 + 2,000 × 0.5
          - { wageTypeNumber: 200, value: 20 }
          - { wageTypeNumber: 210, value: 0 }
          - { wageTypeNumber: 500, value: 200 }
          - { wageTypeNumber: 510, value: 150 }
          - { wageTypeNumber: 900, value: 2670 }
      - payrunJobName: 2026-03
        employeeIdentifier: sample-02
        wageTypeResults:
          - { wageTypeNumber: 100, value: 5400 }
          - { wageTypeNumber: 110, value: 800 }
          - { wageTypeNumber: 200, value: 30 }
          - { wageTypeNumber: 210, value: 18 }
          - { wageTypeNumber: 500, value: 840 } # 200 + 20% × 3,200
          - { wageTypeNumber: 510, value: 100 } # 2,000 are left of the ceiling
          - { wageTypeNumber: 700, value: 250 }
          - { wageTypeNumber: 900, value: 5308 }
      - payrunJobName: 2026-03
        employeeIdentifier: sample-02
        retroPeriodStart: 2026-01-01
        wageTypeResults:
          - { wageTypeNumber: 100, value: 5400 }
          - { wageTypeNumber: 500 } # January's tax is not corrected
