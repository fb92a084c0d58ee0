createdObjectDate: 2025-01-01
tenants:
  - identifier: SampleAlpland
    updateMode: NoUpdate
    regulations:
      - name: Alpland
        updateMode: NoUpdate
        reports:
          - name: Payslip
            queries: { Employees: QueryEmployees }
            startExpressionFile: Payslip.cs
            endExpressionFile: Payslip.cs
            parameters: [{ name: Employee }, { name: Year }, { name: Month }]
          - name: Pivot
            endExpressionFile: Pivot.cs
            parameters: [{ name: Months }]
