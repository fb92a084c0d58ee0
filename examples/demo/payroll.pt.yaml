# A sample company in a country that does not exist. examples/README.md describes it.
createdObjectDate: 2025-01-01
tenants:
  - identifier: Demo
    culture: en-GB
    # What payslips, bank files and the journal need. No bank has these accounts.
    attributes:
      employer.name: Sample Company Ltd
      employer.address: "1 Sample Street\nSampletown"
      employer.iban: DE02000000000000001000
      employer.routingNumber: '123456780'
      employer.companyId: '1000000000'
      employer.bankName: Sample Bank
      pay.currency: EUR
      pay.costCentres: Office
    users:
      - { identifier: sample-clerk, firstName: Sample, lastName: Clerk, userType: TenantAdministrator }
      - { identifier: sample-01, firstName: Sample, lastName: Employee 1, userType: Employee }
    divisions:
      - name: Office

    regulations:
      # The lower layer: the law, which every company of the country shares.
      - name: Sampleland
        language: typescript
        attributes: { payDay.bankingDays: TARGET, offCycle.wageTypes: [Bonus] }
        scripts:
          - { name: Contributions, valueFile: contributions.ts }
          - { name: Earnings, valueFile: earnings.ts }
          - { name: Debt, valueFile: debt.ts }
        cases:
          - name: Hire
            caseType: Employee
            description: The terms of a new employee.
            defaultReason: Joins
            cancellationType: Case
            baseCase: Salary
            baseCaseFields: [{ name: Level, order: 1 }]
            attributes: { input.priority: High }
            availableExpression: (caseValue('Salary') ?? 0) === 0
            buildExpression: fieldAvailable('Insurance', getValue('Salary', 0) >= 5000);
            validateExpression: &salaryRange |
              const salary = getValue('Salary', 500);
              if (!cancellation && (salary < 500 || salary > 25000))
                addCaseFieldIssue('Salary', 'A salary must be between 500 and 25,000');
              const start = getStart('Salary');
              if (!cancellation && start !== null && getRawCaseValue('HasLeft', start)?.value === true)
                warn('The employee has left, so this salary is not paid. For a rehire, switch Has left off in the case Leaving.');
            fields:
              - name: Insurance
                description: From a salary of 5,000, an employee chooses a plan.
                timeType: Period
                order: 2
                lookupSettings: { lookupName: InsurancePlans }
                attributes: { input.showDescription: true }
          - name: Salary
            caseType: Employee
            description: A new monthly salary, for full time.
            cancellationType: Case
            validateExpression: *salaryRange
            fields:
              - name: Salary
                valueType: Money
                timeType: CalendarPeriod
                attributes: { input.valueAdornment: a month, input.attachment: Optional }
          - name: Level
            caseType: Employee
            description: The share of full time that is worked.
            cancellationType: Case
            fields:
              - {
                  name: Level,
                  valueType: Percent,
                  timeType: Period,
                  attributes: { input.minValue: 0, input.maxValue: 1 },
                }
          - name: Bonus
            caseType: Employee
            description: An amount that is paid once.
            cancellationType: Case
            fields: [{ name: Bonus, valueType: Money, timeType: Moment, attributes: { input.valueAdornment: once } }]
          - name: HourlyRate
            caseType: Employee
            nameLocalizations: { en: Hourly rate }
            cancellationType: Case
            fields:
              - { name: HourlyRate, valueType: Money, timeType: Period, attributes: { input.valueAdornment: an hour } }
          - name: Hours
            caseType: Employee
            description: The hours of one day, which are paid at that day's hourly rate.
            cancellationType: Case
            fields: [{ name: Hours, valueType: Decimal, timeType: Moment, attributes: { input.valueAdornment: hours } }]
          - name: UnpaidLeave
            caseType: Employee
            nameLocalizations: { en: Unpaid leave }
            description: No salary is paid from its first day to its last.
            cancellationType: Case
            fields:
              - {
                  name: UnpaidLeave,
                  nameLocalizations: { en: On unpaid leave },
                  defaultValue: 'true',
                  valueType: Boolean,
                  timeType: Period,
                }
          - name: Leaving
            caseType: Employee
            description: It starts on the day after the last day of work, and ends the salary. Switch it off for a rehire.
            cancellationType: Case
            fields:
              [
                {
                  name: HasLeft,
                  nameLocalizations: { en: Has left },
                  defaultValue: 'true',
                  valueType: Boolean,
                  timeType: Period,
                },
              ]
          - name: WriteOff
            caseType: Employee
            nameLocalizations: { en: Write off a debt }
            cancellationType: Case
            fields: [{ name: WriteOff, valueType: Money, timeType: Moment, attributes: { input.valueAdornment: once } }]
        lookups:
          - name: IncomeTax
            rangeMode: Progressive
            values:
              - { key: Free, rangeValue: 0, value: 0 }
              - { key: Low, rangeValue: 1000, value: 0.10 }
              - { key: Middle, rangeValue: 3000, value: 0.20 }
              - { key: Top, rangeValue: 6000, value: 0.35 }
          - name: Schemes
            values:
              - { key: Pension, value: '{ "rate": 0.053, "monthlyCeiling": 7000 }' }
          - name: InsurancePlans
            values:
              - { key: Basic, value: Basic plan }
              - { key: Extended, value: Extended plan }
        collectors: [{ name: Gross }, { name: Deductions }, { name: Net }]
        wageTypes:
          - wageTypeNumber: 100
            name: Salary
            nameLocalizations: { de: Gehalt, es: Salario }
            valueExpression: salary()
            collectors: [Gross]
            attributes: { report.section: earning, report.account: 6000, report.partsBy: [Salary, Level] }
          - wageTypeNumber: 110
            name: Arrears
            nameLocalizations: { de: Nachzahlung, es: Atrasos }
            valueActions: [^$Salary.RetroSum]
            collectors: [Gross]
            attributes: { report.section: earning, report.account: 6000, report.retroOf: Salary }
          - wageTypeNumber: 120
            name: Bonus
            valueActions: [^^Bonus]
            collectors: [Gross]
            attributes: { report.section: earning, report.account: 6010 }
          - wageTypeNumber: 125
            name: HourlyPay
            nameLocalizations: { en: Hourly pay, de: Stundenlohn, es: Pago por horas }
            valueExpression: hourlyPay()
            collectors: [Gross]
            attributes: { report.section: earning, report.account: 6000 }
          - wageTypeNumber: 130
            name: Commuting
            nameLocalizations: { de: Fahrtkosten, es: Transporte }
            valueActions: ['0']
            collectors: [Gross]
            attributes: { report.section: earning, report.account: 6020 }
          - wageTypeNumber: 140
            name: OtherArrears
            nameLocalizations: { en: Other arrears, de: Sonstige Nachzahlung, es: Otros atrasos }
            valueExpression: retroSum('Bonus') + retroSum('HourlyPay') + retroSum('Commuting') || null
            collectors: [Gross]
            attributes: { report.section: earning, report.account: 6010, report.retroOf: [Bonus, HourlyPay, Commuting] }
          - wageTypeNumber: 145
            name: PaidAsArrears
            nameLocalizations: { en: Already paid as arrears, de: Bereits nachgezahlt, es: Ya pagado como atrasos }
            valueExpression: paidAsArrears()
            collectors: [Gross]
            attributes:
              {
                retro.keep: true,
                report.section: earning,
                report.account: 6000,
                report.offsetOf: [Salary, Bonus, HourlyPay, Commuting],
              }
          - wageTypeNumber: 500
            name: Pension
            nameLocalizations: { de: Altersvorsorge, es: Pensión }
            valueExpression: deduction((gross) => contribution('Pension', gross))
            collectors: [Deductions]
            attributes: { report.section: deduction, report.account: 2110 }
          - wageTypeNumber: 510
            name: Tax
            nameLocalizations: { de: Steuer, es: Impuesto }
            valueExpression: deduction(incomeTax)
            collectors: [Deductions]
            attributes: { report.section: deduction, report.account: 2120 }
          - { wageTypeNumber: 590, name: WriteOff, valueExpression: "caseValue('WriteOff') || null" }
          - wageTypeNumber: 591
            name: DebtWrittenOff
            nameLocalizations: { en: Debt written off }
            valueExpression: debtWrittenOff()
            attributes:
              { retro.keep: true, report.section: employerCost, report.account: 6900, report.offsetAccount: 1400 }
          - wageTypeNumber: 600
            name: DebtRecovered
            nameLocalizations: { en: Debt recovered or carried }
            valueExpression: debtRecovered()
            collectors: [Deductions]
            attributes: { retro.keep: true, report.section: deduction, report.account: 1400 }
          - wageTypeNumber: 610
            name: Debt
            nameLocalizations: { en: Still owed to the employer }
            valueExpression: debtLeft()
            attributes: { retro.keep: true, report.section: info, report.balance: true }
          - wageTypeNumber: 700
            name: EmployerPension
            nameLocalizations: { en: Pension, de: Altersvorsorge, es: Pensión }
            valueExpression: wageType('Pension')
            attributes: { report.section: employerCost, report.account: 6100, report.offsetAccount: 2110 }
          - wageTypeNumber: 900
            name: Payout
            valueActions: [^&Gross - ^&Deductions]
            collectors: [Net]
            attributes: { report.section: net, report.account: 2100 }

      # The upper layer: what this company does differently.
      - name: Company
        cases:
          - name: Distance
            caseType: Employee
            description: The way from home to work.
            cancellationType: Case
            fields:
              [
                {
                  name: Distance,
                  valueType: Integer,
                  timeType: Period,
                  periodAggregation: Last,
                  attributes: { input.valueAdornment: km },
                },
              ]
          # No rule reads these. "wagewright premium submit" does.
          - name: WorkersCompensation
            caseType: Employee
            cancellationType: Case
            fields:
              - { name: ClassCode, valueType: String, timeType: Period, attributes: { premium.field: class_code } }
              - { name: WorkState, valueType: String, timeType: Period, attributes: { premium.field: state } }
        wageTypes:
          - wageTypeNumber: 130
            name: Commuting
            valueActions:
              - '? ^^Distance >= 5'
              - '? ^$Salary > 0 or ^$HourlyPay > 0'
              - Min(^^Distance * 2.50, 100)
        reports:
          - name: NetPay
            language: typescript
            queries: { Employees: QueryEmployees, Results: QueryPayrollResultValues }
            parameters:
              - { name: Job, mandatory: true, description: 'The name of a job, such as 2026-01.' }
              - { name: Results.Filter, hidden: true, value: "jobName eq '$Job$' and kindName eq 'Net'" }
            endExpression: |
              const nets = new Map(tableRows('Results').map((result) => [result.EmployeeId, result.ResultNumericValue]));
              const paid = tableRows('Employees').filter((employee) => nets.has(employee.Id));
              setTable('Pay', paid.map((employee) => ({
                Employee: employee.Identifier,
                Name: `${employee.FirstName} ${employee.LastName}`,
                Currency: JSON.parse(employee.Attributes ?? '{}')['pay.currency'] ?? getTenantAttribute('pay.currency'),
                Net: nets.get(employee.Id),
              })));
              removeTable('Employees');
              removeTable('Results');
            templates: [{ name: English, culture: en, contentFile: net-pay.yaml }]

    employees:
      - identifier: sample-01
        firstName: Sample
        lastName: Employee 1
        divisions: [Office]
        attributes: { bank.iban: DE09000000000000000001 }
      - identifier: sample-02
        firstName: Sample
        lastName: Employee 2
        divisions: [Office]
        attributes: { bank.iban: DE79000000000000000002 }
      - identifier: sample-03
        firstName: Sample
        lastName: Employee 3
        divisions: [Office]
        attributes: { bank.iban: DE52000000000000000003, pay.costCentres: { Office: 35, Sales: 35, Research: 30 } }
      - identifier: sample-04
        firstName: Sample
        lastName: Employee 4
        divisions: [Office]
        attributes: { bank.iban: DE25000000000000000004 }
      - identifier: sample-05
        firstName: Višnja
        lastName: Sample
        divisions: [Office]
        attributes: { bank.iban: DE95000000000000000005 }
      - identifier: sample-06
        firstName: Sample
        lastName: Employee 6
        divisions: [Office]
        attributes: { bank.iban: DE68000000000000000006 }
      - identifier: sample-07
        firstName: Sample
        lastName: Nuñez
        culture: es-ES
        divisions: [Office]
        attributes: { bank.iban: DE41000000000000000007 }
      - identifier: sample-08
        firstName: Sample
        lastName: Employee 8
        culture: de-DE
        divisions: [Office]
        attributes: { bank.iban: DE14000000000000000008 }
      - identifier: sample-09
        firstName: Sample
        lastName: Employee 9
        divisions: [Office]
        attributes: { bank.iban: DE84000000000000000009, pay.costCentres: { Office: 35, Sales: 35, Research: 30 } }
      - identifier: sample-10
        firstName: Sample
        lastName: Employee 10
        divisions: [Office]
        attributes: { bank.iban: DE57000000000000000010 }
      - identifier: sample-11
        firstName: Sample
        lastName: Employee 11
        divisions: [Office]
        attributes: { bank.iban: DE30000000000000000011 }
      - identifier: sample-12
        firstName: Sample Alexandria Maximiliane
        lastName: Employee-With-A-Remarkably-Long-Surname
        divisions: [Office]
        attributes: { bank.iban: DE03000000000000000012 }
      - identifier: sample-13
        firstName: Sample
        lastName: Employee 13
        divisions: [Office]
        attributes: { bank.iban: DE73000000000000000013 }
      - identifier: sample-14
        firstName: Sample
        lastName: Employee 14
        divisions: [Office]
        attributes: { bank.iban: DE46000000000000000014 }
      - identifier: sample-15
        firstName: Sample
        lastName: Employee 15
        divisions: [Office]
        attributes: { bank.iban: DE19000000000000000015 }
      - identifier: sample-16
        firstName: Sample
        lastName: Employee 16
        divisions: [Office]
        attributes: { bank.iban: DE89000000000000000016 }
      - identifier: sample-17
        firstName: Sample
        lastName: Employee 17
        divisions: [Office]
        attributes: { bank.iban: DE62000000000000000017 }
      - identifier: sample-18
        firstName: Sample
        lastName: Employee 18
        divisions: [Office]
        attributes: { bank.iban: DE35000000000000000018 }
      - identifier: sample-19
        firstName: Sample
        lastName: Employee 19
        divisions: [Office]
        attributes: { bank.iban: DE08000000000000000019 }
      - identifier: sample-20
        firstName: Sample
        lastName: Employee 20
        divisions: [Office]
        attributes: { bank.iban: DE78000000000000000020 }
      - identifier: sample-21
        firstName: Sample
        lastName: Employee 21
        divisions: [Office]
        attributes: { bank.iban: DE51000000000000000021 }
      - identifier: sample-22
        firstName: Sample
        lastName: Employee 22
        divisions: [Office]
        attributes: { bank.iban: DE24000000000000000022 }
      - identifier: sample-23
        firstName: Sample
        lastName: Employee 23
        divisions: [Office]
        attributes: { bank.iban: DE94000000000000000023 }
      - identifier: sample-24
        firstName: Sample
        lastName: Employee 24
        culture: en-US
        divisions: [Office]
        attributes: { pay.currency: USD, bank.routingNumber: '123456780', bank.accountNumber: '000024' }
      - identifier: sample-25
        firstName: Sample
        lastName: Employee 25
        culture: en-US
        divisions: [Office]
        attributes: { pay.currency: USD, bank.routingNumber: '123456780', bank.accountNumber: '000025' }

    payrolls:
      - name: Office
        divisionName: Office
        layers:
          - { level: 1, regulationName: Sampleland }
          - { level: 2, regulationName: Company }
        cases:
          - <<: &byClerk { userIdentifier: sample-clerk, divisionName: Office }
            employeeIdentifier: sample-01
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 3200.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-02
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 4150.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-03
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 5400.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-04
            reason: Joins
            case:
              caseName: Salary
              values: [{ caseFieldName: Salary, value: 3100.00, start: 2026-01-19, created: 2026-01-05 }]
          - <<: *byClerk
            employeeIdentifier: sample-05
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 4000.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-06
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 5000.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-07
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 2650.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-08
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 7800.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-09
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 9500.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-10
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 12000.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-11
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 3875.50, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-12
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 4420.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-13
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 2980.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-14
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 6150.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-15
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 3560.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-16
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 4875.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-17
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 5230.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-18
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 3333.33, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-19
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 6900.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-20
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 2400.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-21
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 4710.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-22
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 8250.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-23
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 3050.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-24
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 5675.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-25
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 4290.00, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-02
            case: { caseName: Distance, values: [{ caseFieldName: Distance, value: 12, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-07
            case: { caseName: Distance, values: [{ caseFieldName: Distance, value: 45, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-15
            case: { caseName: Distance, values: [{ caseFieldName: Distance, value: 4, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-21
            case: { caseName: Distance, values: [{ caseFieldName: Distance, value: 28, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-06
            reason: Works part-time
            case: { caseName: Level, values: [{ caseFieldName: Level, value: 0.6, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-12
            case: { caseName: Level, values: [{ caseFieldName: Level, value: 1, start: 2025-01-01 }] }
          - <<: *byClerk
            employeeIdentifier: sample-12
            reason: Works four days a week
            case:
              caseName: Level
              values: [{ caseFieldName: Level, value: 0.8, start: 2026-01-21, created: 2026-01-07 }]
          - <<: *byClerk
            employeeIdentifier: sample-05
            reason: Promotion
            case:
              caseName: Salary
              values: [{ caseFieldName: Salary, value: 4650.00, start: 2026-01-16, created: 2026-01-08 }]
          - <<: *byClerk
            employeeIdentifier: sample-03
            reason: Project bonus
            case:
              caseName: Bonus
              values: [{ caseFieldName: Bonus, value: 1200.00, start: 2026-01-20, created: 2026-01-20 }]
          - <<: *byClerk
            employeeIdentifier: sample-24
            case:
              caseName: WorkersCompensation
              values:
                - { caseFieldName: ClassCode, value: '8810', start: 2025-01-01 }
                - { caseFieldName: WorkState, value: CA, start: 2025-01-01 }
          - <<: *byClerk
            employeeIdentifier: sample-25
            case:
              caseName: WorkersCompensation
              values:
                - { caseFieldName: ClassCode, value: '8742', start: 2025-01-01 }
                - { caseFieldName: WorkState, value: NC, start: 2025-01-01 }

    payruns:
      - { name: Monthly, payrollName: Office }
    payrunJobInvocations:
      - name: 2026-01
        payrunName: Monthly
        userIdentifier: sample-clerk
        reason: January's pay
        periodStart: 2026-01-01
        evaluationDate: 2026-01-31
        completedJobStatus: Complete

    # What "wagewright test" expects. An import passes over it.
    payrollResults:
      - payrunJobName: 2026-01
        employeeIdentifier: sample-01
        wageTypeResults: [{ wageTypeNumber: 500, value: 169.60 }, { wageTypeNumber: 510, value: 206.08 }]
        collectorResults: [{ collectorName: Gross, value: 3200.00 }, { collectorName: Net, value: 2824.32 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-02
        wageTypeResults: [{ wageTypeNumber: 500, value: 221.54 }, { wageTypeNumber: 510, value: 391.69 }]
        collectorResults: [{ collectorName: Gross, value: 4180.00 }, { collectorName: Net, value: 3566.77 }]
      # sample-03 has a bonus
      - payrunJobName: 2026-01
        employeeIdentifier: sample-03
        wageTypeResults: [{ wageTypeNumber: 500, value: 349.80 }, { wageTypeNumber: 510, value: 887.57 }]
        collectorResults: [{ collectorName: Gross, value: 6600.00 }, { collectorName: Net, value: 5362.63 }]
      # sample-04 joins on 19 January: 3100 x 13/31
      - payrunJobName: 2026-01
        employeeIdentifier: sample-04
        wageTypeResults: [{ wageTypeNumber: 500, value: 68.90 }, { wageTypeNumber: 510, value: 23.11 }]
        collectorResults: [{ collectorName: Gross, value: 1300.00 }, { collectorName: Net, value: 1207.99 }]
      # sample-05 a raise on 16 January: 4000 x 15/31 + 4650 x 16/31
      - payrunJobName: 2026-01
        employeeIdentifier: sample-05
        wageTypeResults: [{ wageTypeNumber: 500, value: 229.78 }, { wageTypeNumber: 510, value: 421.14 }]
        collectorResults: [{ collectorName: Gross, value: 4335.48 }, { collectorName: Net, value: 3684.56 }]
      # sample-06 works part-time: 5000 x 0.6
      - payrunJobName: 2026-01
        employeeIdentifier: sample-06
        wageTypeResults: [{ wageTypeNumber: 500, value: 159.00 }, { wageTypeNumber: 510, value: 184.10 }]
        collectorResults: [{ collectorName: Gross, value: 3000.00 }, { collectorName: Net, value: 2656.90 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-07
        wageTypeResults: [{ wageTypeNumber: 500, value: 145.75 }, { wageTypeNumber: 510, value: 160.43 }]
        collectorResults: [{ collectorName: Gross, value: 2750.00 }, { collectorName: Net, value: 2443.82 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-08
        wageTypeResults: [{ wageTypeNumber: 500, value: 371.00 }, { wageTypeNumber: 510, value: 1300.15 }]
        collectorResults: [{ collectorName: Gross, value: 7800.00 }, { collectorName: Net, value: 6128.85 }]
      # sample-09 earns more than the ceiling of the contribution
      - payrunJobName: 2026-01
        employeeIdentifier: sample-09
        wageTypeResults: [{ wageTypeNumber: 500, value: 371.00 }, { wageTypeNumber: 510, value: 1895.15 }]
        collectorResults: [{ collectorName: Gross, value: 9500.00 }, { collectorName: Net, value: 7233.85 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-10
        wageTypeResults: [{ wageTypeNumber: 500, value: 371.00 }, { wageTypeNumber: 510, value: 2770.15 }]
        collectorResults: [{ collectorName: Gross, value: 12000.00 }, { collectorName: Net, value: 8858.85 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-11
        wageTypeResults: [{ wageTypeNumber: 500, value: 205.40 }, { wageTypeNumber: 510, value: 334.02 }]
        collectorResults: [{ collectorName: Gross, value: 3875.50 }, { collectorName: Net, value: 3336.08 }]
      # sample-12 goes to 80% on 21 January: 4420 x 20/31 + 4420 x 11/31 x 0.8
      - payrunJobName: 2026-01
        employeeIdentifier: sample-12
        wageTypeResults: [{ wageTypeNumber: 500, value: 217.63 }, { wageTypeNumber: 510, value: 377.74 }]
        collectorResults: [{ collectorName: Gross, value: 4106.32 }, { collectorName: Net, value: 3510.95 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-13
        wageTypeResults: [{ wageTypeNumber: 500, value: 157.94 }, { wageTypeNumber: 510, value: 182.21 }]
        collectorResults: [{ collectorName: Gross, value: 2980.00 }, { collectorName: Net, value: 2639.85 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-14
        wageTypeResults: [{ wageTypeNumber: 500, value: 325.95 }, { wageTypeNumber: 510, value: 764.81 }]
        collectorResults: [{ collectorName: Gross, value: 6150.00 }, { collectorName: Net, value: 5059.24 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-15
        wageTypeResults: [{ wageTypeNumber: 500, value: 188.68 }, { wageTypeNumber: 510, value: 274.26 }]
        collectorResults: [{ collectorName: Gross, value: 3560.00 }, { collectorName: Net, value: 3097.06 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-16
        wageTypeResults: [{ wageTypeNumber: 500, value: 258.38 }, { wageTypeNumber: 510, value: 523.32 }]
        collectorResults: [{ collectorName: Gross, value: 4875.00 }, { collectorName: Net, value: 4093.30 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-17
        wageTypeResults: [{ wageTypeNumber: 500, value: 277.19 }, { wageTypeNumber: 510, value: 590.56 }]
        collectorResults: [{ collectorName: Gross, value: 5230.00 }, { collectorName: Net, value: 4362.25 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-18
        wageTypeResults: [{ wageTypeNumber: 500, value: 176.67 }, { wageTypeNumber: 510, value: 231.33 }]
        collectorResults: [{ collectorName: Gross, value: 3333.33 }, { collectorName: Net, value: 2925.33 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-19
        wageTypeResults: [{ wageTypeNumber: 500, value: 365.70 }, { wageTypeNumber: 510, value: 987.01 }]
        collectorResults: [{ collectorName: Gross, value: 6900.00 }, { collectorName: Net, value: 5547.29 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-20
        wageTypeResults: [{ wageTypeNumber: 500, value: 127.20 }, { wageTypeNumber: 510, value: 127.28 }]
        collectorResults: [{ collectorName: Gross, value: 2400.00 }, { collectorName: Net, value: 2145.52 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-21
        wageTypeResults: [{ wageTypeNumber: 500, value: 253.34 }, { wageTypeNumber: 510, value: 505.33 }]
        collectorResults: [{ collectorName: Gross, value: 4780.00 }, { collectorName: Net, value: 4021.33 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-22
        wageTypeResults: [{ wageTypeNumber: 500, value: 371.00 }, { wageTypeNumber: 510, value: 1457.65 }]
        collectorResults: [{ collectorName: Gross, value: 8250.00 }, { collectorName: Net, value: 6421.35 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-23
        wageTypeResults: [{ wageTypeNumber: 500, value: 161.65 }, { wageTypeNumber: 510, value: 188.84 }]
        collectorResults: [{ collectorName: Gross, value: 3050.00 }, { collectorName: Net, value: 2699.51 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-24
        wageTypeResults: [{ wageTypeNumber: 500, value: 300.78 }, { wageTypeNumber: 510, value: 674.84 }]
        collectorResults: [{ collectorName: Gross, value: 5675.00 }, { collectorName: Net, value: 4699.38 }]
      - payrunJobName: 2026-01
        employeeIdentifier: sample-25
        wageTypeResults: [{ wageTypeNumber: 500, value: 227.37 }, { wageTypeNumber: 510, value: 412.53 }]
        collectorResults: [{ collectorName: Gross, value: 4290.00 }, { collectorName: Net, value: 3650.10 }]
