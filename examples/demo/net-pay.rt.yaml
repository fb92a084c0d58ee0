# npx wagewright test --setup examples/demo/payroll.pt.yaml examples/demo/net-pay.rt.yaml
testName: NetPay
tenantIdentifier: Demo
userIdentifier: sample-clerk
regulationName: Company
buildTests:
  - testName: TheJobGoesIntoTheFilter
    reportName: NetPay
    input: { parameters: { Job: 2026-01 } }
    output:
      - { name: Job, mandatory: true, value: 2026-01 }
      - { name: Results.Filter, value: "jobName eq '2026-01' and kindName eq 'Net'" }
executeTests:
  - testName: TheFirstTwoEmployees
    reportName: NetPay
    input: { parameters: { Job: 2026-01, Employees.Top: '2' } }
    output:
      tables:
        - name: Pay
          columns: [{ name: Net, valueType: System.Decimal }]
          rows:
            - values: [sample-01, '*', EUR, '2824.32']
            - values: [sample-02, '*', EUR, '3566.77']
