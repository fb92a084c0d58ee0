createdObjectDate: 2025-01-01
tenants:
  - identifier: SampleAlpland
    culture: de-DE
    users: [{ identifier: sample-clerk, firstName: Sample, lastName: Clerk }]
    divisions: [{ name: Office }]
    employees:
      - { identifier: sample-01, firstName: Sample, lastName: One, divisions: [Office] }
      - { identifier: sample-02, firstName: Sample, lastName: Two, divisions: [Office] }
    regulations:
      - name: Alpland
        scripts:
          - { name: Functions, functionTypes: [Payroll], valueFile: Functions.cs }
          - { name: Alpland, functionTypes: [Payroll], valueFile: Alpland.cs }
          - { name: Extensions, functionTypes: [Payroll], valueFile: Extensions.cs }
        cases:
          - name: Contract
            caseType: Employee
            validateExpression: '!Alpland.IsRetired || GetValue<decimal>("MonthlyWage") <= 10000'
            fields:
              - { name: MonthlyWage, valueType: Money, timeType: CalendarPeriod }
              - { name: EmploymentLevel, valueType: Percent, timeType: Period }
              - { name: BirthDate, valueType: Date, timeType: Period }
          - name: Rates
            caseType: Company
            fields:
              - { name: HourlyRate, valueType: Money, timeType: Period }
              - { name: SundayRate, valueType: Money, timeType: Period }
          - name: Shift
            caseType: Employee
            fields: [{ name: Shift, valueType: String, timeType: Period }]
        lookups:
          - name: Contributions
            values:
              - { key: Pension, valueObject: { Percent: 5.3 } }
              - { key: Unemployment, valueObject: { Percent: 1.1, AnnualCeiling: 10000 } }
        collectors: [{ name: Gross }, { name: Deductions }]
        wageTypes:
          - { wageTypeNumber: 100, name: Wage, valueExpressionFile: WageTypeValueFunction.cs, collectors: [Gross] }
          - { wageTypeNumber: 110, name: Shifts, valueExpression: this.GetShiftsPay(), collectors: [Gross] }
          - wageTypeNumber: 500
            name: Pension
            valueExpression: 'Alpland.Contribution("Pension", retiredAreExempt: true)'
            collectors: [Deductions]
          - wageTypeNumber: 510
            name: Unemployment
            valueExpression: Alpland.Contribution("Unemployment")
            collectors: [Deductions]
    payrolls:
      - name: Payroll
        divisionName: Office
        layers: [{ level: 1, regulationName: Alpland }]
        cases:
          - <<: &byClerk { userIdentifier: sample-clerk, divisionName: Office }
            case:
              caseName: Rates
              values:
                - { caseFieldName: HourlyRate, value: 30, start: 2025-01-01 }
                - { caseFieldName: SundayRate, value: 45, start: 2025-01-01 }
          - <<: *byClerk
            employeeIdentifier: sample-01
            case:
              caseName: Contract
              values:
                - { caseFieldName: MonthlyWage, value: 7500, start: 2025-01-01 }
                - { caseFieldName: EmploymentLevel, value: 0.8, start: 2025-01-01 }
                - { caseFieldName: BirthDate, value: 1990-05-01, start: 2025-01-01 }
          - <<: *byClerk
            employeeIdentifier: sample-02
            case:
              caseName: Contract
              values:
                - { caseFieldName: MonthlyWage, value: 2000, start: 2025-01-01 }
                - { caseFieldName: EmploymentLevel, value: 1, start: 2025-01-01 }
                - { caseFieldName: BirthDate, value: 1955-05-01, start: 2025-01-01 }
          # A Sunday, then a Monday.
          - <<: *byClerk
            employeeIdentifier: sample-02
            case:
              caseName: Shift
              values:
                - {
                    caseFieldName: Shift,
                    value: Early,
                    start: 2026-01-04T06:00:00Z,
                    end: 2026-01-04T10:30:00Z,
                    created: 2026-01-04,
                  }
          - <<: *byClerk
            employeeIdentifier: sample-02
            case:
              caseName: Shift
              values:
                - {
                    caseFieldName: Shift,
                    value: Late,
                    start: 2026-01-05T14:00:00Z,
                    end: 2026-01-05T16:00:00Z,
                    created: 2026-01-05,
                  }
    payruns: [{ name: Monthly, payrollName: Payroll }]
    payrunJobInvocations:
      - <<: &job { payrunName: Monthly, userIdentifier: sample-clerk, reason: Test, completedJobStatus: Complete }
        name: January
        periodStart: 2026-01-01
        evaluationDate: 2026-01-31
      - { <<: *job, name: February, periodStart: 2026-02-01, evaluationDate: 2026-02-28 }
    payrollResults:
      # 7,500 × 80%; 5.3% and 1.1% of that. The note is written in the tenant's culture.
      - payrunJobName: January
        employeeIdentifier: sample-01
        wageTypeResults:
          - { wageTypeNumber: 100, value: 6000, attributes: { Note: '7.500,00 on 31.01.2026' } }
          - { wageTypeNumber: 500, value: 318 }
          - { wageTypeNumber: 510, value: 66 }
      # 4.5 × 45 + 2 × 30. Retired, so no pension. 1.1% of 2,262.50 is 24.8875, and to twentieths 24.90.
      - payrunJobName: January
        employeeIdentifier: sample-02
        wageTypeResults: [{ wageTypeNumber: 110, value: 262.50 }, { wageTypeNumber: 510, value: 24.90 }]
        collectorResults: [{ collectorName: Deductions, value: 24.90 }]
      # January leaves 4,000 of the ceiling.
      - payrunJobName: February
        employeeIdentifier: sample-01
        wageTypeResults: [{ wageTypeNumber: 510, value: 44 }]
