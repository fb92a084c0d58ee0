# The amounts are those of ../country/payroll.pt.yaml.
testName: Reports
tenantIdentifier: SampleAlpland
userIdentifier: sample-clerk
regulationName: Alpland
executeTests:
  - testName: PayslipWithoutEmptyLines
    reportName: Payslip
    input: { parameters: { Employee: sample-02, Year: '2026' } }
    output:
      tables:
        - name: Lines
          rows:
            - values: [sample-02, '100', Wage Januar, '2000.00']
            - values: [sample-02, '110', Shifts Januar, '262.50']
            - values: [sample-02, '510', Unemployment Januar, '-24.90']
  # Unemployment: 66 + 24.90 in January, and 44 + 1.1% of 2,000 in February. February has no shifts, and March no job.
  - testName: WageTypesByMonth
    reportName: Pivot
    input: { parameters: { Months: '3' } }
    output:
      tables:
        - name: Pivot
          rows:
            - values: [Pension, '318.00', '318.00', null, '636.00']
            - values: [Shifts, '262.50', '0.00', null, '262.50']
            - values: [Unemployment, '90.90', '66.00', null, '156.90']
            - values: [Wage, '8000.00', '8000.00', null, '16000.00']
