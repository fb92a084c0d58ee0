# yaml-language-server: $schema=../schemas/exchange.schema.json

# A sample company that the tests pay.
createdObjectDate: 2025-01-01
tenants:
  - identifier: Starter
    users:
      - { identifier: sample-clerk, firstName: Sample, lastName: Clerk, userType: TenantAdministrator }
    divisions: [{ name: Office }]
    employees:
      - { identifier: sample-01, firstName: Sample, lastName: One, divisions: [Office] }
    payrolls:
      - name: Office
        divisionName: Office
        layers: [{ level: 1, regulationName: Starter }]
    payruns:
      - { name: Monthly, payrollName: Office }
