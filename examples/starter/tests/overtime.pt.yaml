# yaml-language-server: $schema=../schemas/exchange.schema.json

createdObjectDate: 2026-01-01
tenants:
  - identifier: Starter
    updateMode: NoUpdate
    payrolls:
      - name: Office
        updateMode: NoUpdate
        cases:
          - userIdentifier: sample-clerk
            employeeIdentifier: sample-01
            divisionName: Office
            case:
              caseName: HourlyRate
              values: [{ caseFieldName: HourlyRate, value: 18.50, start: 2026-01-01 }]
          - userIdentifier: sample-clerk
            employeeIdentifier: sample-01
            divisionName: Office
            case:
              caseName: Hours
              values: [{ caseFieldName: Hours, value: 170, start: 2026-01-31 }]
    payrunJobInvocations:
      - name: January
        payrunName: Monthly
        userIdentifier: sample-clerk
        reason: Test
        periodStart: 2026-01-01
        evaluationDate: 2026-02-01
    payrollResults:
      - payrunJobName: January
        employeeIdentifier: sample-01
        # 160 hours at 18.50 and 10 at 27.75
        wageTypeResults: [{ wageTypeNumber: 100, value: 3237.50 }]
        collectorResults: [{ collectorName: Gross, value: 3237.50 }]
