# yaml-language-server: $schema=schemas/exchange.schema.json

# Objects count from this day on. Without it they would count from their import, and not for earlier periods.
createdObjectDate: 2025-01-01
tenants:
  - identifier: Starter
    updateMode: NoUpdate
    regulations:
      - name: Starter
        language: typescript
        cases:
          - name: HourlyRate
            caseType: Employee
            fields: [{ name: HourlyRate, valueType: Money, timeType: Period }]
          - name: Hours
            caseType: Employee
            fields: [{ name: Hours, valueType: Decimal, timeType: Moment }]
        collectors: [{ name: Gross }]
        wageTypes:
          - wageTypeNumber: 100
            name: Wages
            valueExpression: wages()
            collectors: [Gross]
        scripts:
          - { name: Wages, valueFile: rules/wages.ts }
