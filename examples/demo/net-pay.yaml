# A template for the report NetPay. docs/report-templates.md describes the format.
name: Net pay {Job}
footer: Net pay of the job {Job}
body:
  - title: Net pay
  - text: 'The job {Job} pays {count Pay} employees.'
  - table: Pay
    sortBy: [Currency, Employee]
    groupBy: '{Currency}'
    grandTotal: false
    columns:
      - { value: Employee }
      - { value: Name, width: 5 }
      - { value: Net, title: Net pay, format: N2, total: true }
