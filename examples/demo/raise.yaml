# A raise that is entered after January was paid, so that February pays the arrears.
tenants:
  - identifier: Demo
    updateMode: NoUpdate
    payrolls:
      - name: Office
        updateMode: NoUpdate
        cases:
          - userIdentifier: sample-clerk
            divisionName: Office
            employeeIdentifier: sample-01
            reason: Back-dated raise
            case:
              caseName: Salary
              values: [{ caseFieldName: Salary, value: 3350.00, start: 2026-01-01, created: 2026-02-10 }]
