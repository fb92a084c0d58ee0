createdObjectDate: 2025-01-01
tenants:
  - identifier: SampleRegistration
    users: [{ identifier: sample-clerk, firstName: Sample, lastName: Clerk }]
    divisions: [{ name: Office }]
    regulations:
      - name: Registration
        scripts: [{ name: Actions, functionTypes: [CaseChange], valueFile: Actions.cs }]
        cases:
          - name: Registration
            caseType: Company
            buildActions: ["AtMost('Branches', 9)"]
            validateActions: ["? CheckRegistration('Number', ^:Number)"]
            fields:
              - { name: Number, valueType: String, timeType: Timeless }
              - { name: Branches, valueType: Integer, timeType: Timeless }
    payrolls: [{ name: Payroll, divisionName: Office, layers: [{ level: 1, regulationName: Registration }] }]
