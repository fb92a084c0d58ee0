createdObjectDate: 2025-01-01
tenants:
  - identifier: SampleTimesheet
    culture: en-US
    users: [{ identifier: sample-clerk, firstName: Sample, lastName: Clerk }]
    divisions: [{ name: Office }]
    employees: [{ identifier: sample-01, firstName: Sample, lastName: One, divisions: [Office] }]
    regulations:
      - name: Timesheet
        scripts:
          - { name: Timesheet, valueFile: Timesheet.cs }
          - { name: Calculator, valueFile: Calculator.cs }
          - { name: Company, valueFile: Company.cs }
        cases:
          - name: Timesheet
            caseType: Company
            fields:
              - { <<: &setting { valueType: Decimal, timeType: Period }, name: StartTime }
              - { <<: *setting, name: EndTime }
              - { <<: *setting, name: RegularRate }
              - { <<: *setting, name: WeekendFactor }
              - { <<: *setting, name: EarlyPeriodDuration }
              - { <<: *setting, name: EarlyPeriodFactor }
              - { <<: *setting, name: LatePeriodDuration }
              - { <<: *setting, name: LatePeriodFactor }
          - name: WorkTime
            caseType: Employee
            validateExpression: WorkTimeChecks.Validate<WorkTime>(this)
            fields:
              - { name: WorkTimeDate, valueType: Date, timeType: Timeless }
              - { name: WorkTimeStart, valueType: Decimal, timeType: Timeless }
              - { name: WorkTimeEnd, valueType: Decimal, timeType: Timeless }
              - { name: WorkTimeBreak, valueType: Integer, timeType: Timeless }
        collectors: [{ name: Gross }]
        wageTypes:
          - {
              wageTypeNumber: 100,
              name: Regular,
              <<:
                &paid { valueExpression: 'new CompanyCalculator().Calculate(this, WageTypeName)', collectors: [Gross] },
            }
          - { wageTypeNumber: 101, name: EarlyPeriod, <<: *paid }
          - { wageTypeNumber: 102, name: LatePeriod, <<: *paid }
    payrolls:
      - name: Payroll
        divisionName: Office
        layers: [{ level: 1, regulationName: Timesheet }]
        cases:
          - <<: &byClerk { userIdentifier: sample-clerk, divisionName: Office }
            case:
              caseName: Timesheet
              values:
                - { caseFieldName: StartTime, value: 7, start: 2025-01-01 }
                - { caseFieldName: EndTime, value: 18, start: 2025-01-01 }
                - { caseFieldName: RegularRate, value: 20, start: 2025-01-01 }
                - { caseFieldName: WeekendFactor, value: 0.5, start: 2025-01-01 }
                - { caseFieldName: EarlyPeriodDuration, value: 2, start: 2025-01-01 }
                - { caseFieldName: EarlyPeriodFactor, value: 0.25, start: 2025-01-01 }
                - { caseFieldName: LatePeriodDuration, value: 4, start: 2025-01-01 }
                - { caseFieldName: LatePeriodFactor, value: 0.4, start: 2025-01-01 }
          - <<: *byClerk
            case:
              caseName: Timesheet
              values: [{ caseFieldName: RegularRate, value: 24, start: 2026-01-10, created: 2025-12-01 }]
          - <<: *byClerk
            employeeIdentifier: sample-01
            case:
              caseName: WorkTime
              values:
                - { caseFieldName: WorkTimeDate, value: 2026-01-05, created: 2026-01-05 }
                - { caseFieldName: WorkTimeStart, value: 5.5, created: 2026-01-05 }
                - { caseFieldName: WorkTimeEnd, value: 15, created: 2026-01-05 }
                - { caseFieldName: WorkTimeBreak, value: 30, created: 2026-01-05 }
          - <<: *byClerk
            employeeIdentifier: sample-01
            case:
              caseName: WorkTime
              values:
                - { caseFieldName: WorkTimeDate, value: 2026-01-17, created: 2026-01-17 }
                - { caseFieldName: WorkTimeStart, value: 14, created: 2026-01-17 }
                - { caseFieldName: WorkTimeEnd, value: 20.25, created: 2026-01-17 }
                - { caseFieldName: WorkTimeBreak, value: 15, created: 2026-01-17 }
    payruns: [{ name: Monthly, payrollName: Payroll }]
    payrunJobInvocations:
      - {
          name: January,
          payrunName: Monthly,
          userIdentifier: sample-clerk,
          reason: Test,
          periodStart: 2026-01-01,
          evaluationDate: 2026-01-31,
        }
    payrollResults:
      - payrunJobName: January
        employeeIdentifier: sample-01
        wageTypeResults:
          # Monday: 7.5 hours at 20. Saturday: 3.75 hours at 24, plus half.
          - wageTypeNumber: 100
            value: 285
            customResults: [{ source: 'Monday 05, 7.5 h', value: 150 }, { source: 'Saturday 17, 3.75 h', value: 135 }]
          # 1.5 × 20 × 1.25.
          - { wageTypeNumber: 101, value: 37.5 }
          # 2.25 × 24 × (1 + 0.4 + 0.5).
          - { wageTypeNumber: 102, value: 102.6 }
        collectorResults: [{ collectorName: Gross, value: 425.1 }]
