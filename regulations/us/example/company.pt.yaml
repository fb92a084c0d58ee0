# A sample company on top of the shared US regulation. docs/us.md tells how to import and to test it.
createdObjectDate: 2025-12-01
regulationShares:
  - { providerTenantIdentifier: Statutory US, providerRegulationName: US, consumerTenantIdentifier: Sample US }
tenants:
  - identifier: Sample US
    culture: en-US
    attributes:
      employer.name: Sample Company Inc.
      employer.routingNumber: '123456780'
      employer.companyId: '1000000001'
    users: [{ identifier: sample-clerk, firstName: Sample, lastName: Clerk, userType: TenantAdministrator }]
    calendars:
      # Two weeks from a Monday, paid on the Friday after. This first period is paid on 9 January 2026.
      - name: Biweekly
        periodTimeUnit: BiWeek
        attributes: { schedule.periodStart: 2025-12-22, schedule.payDayOffset: 5 }
    divisions: [{ name: Office, calendar: Biweekly }]

    regulations:
      - name: Company
        language: typescript
        baseRegulations: [US]
        cases:
          - name: DeferralRate
            caseType: Employee
            fields: [{ name: DeferralRate, valueType: Percent, timeType: Period }]
        wageTypes:
          # It lowers the wages for income tax only. This sample knows no yearly limit.
          - wageTypeNumber: 300
            name: RetirementDeferral
            nameLocalizations: { en: Retirement plan deferral }
            valueExpression: round(wageType('US.Salary') * caseValueOnPayDay('DeferralRate'))
            collectors: [US.DeductionsBeforeIncomeTax]
            attributes: { retro.keep: true, report.section: deduction, report.account: Retirement plan payable }

    employees:
      - identifier: sample-01
        firstName: Sample
        lastName: Single Filer
        divisions: [Office]
        attributes: { bank.routingNumber: '123456780', bank.accountNumber: '000001' }
      - identifier: sample-02
        firstName: Sample
        lastName: Joint Filer
        divisions: [Office]
        attributes: { bank.routingNumber: '123456780', bank.accountNumber: '000002' }
      - identifier: sample-03
        firstName: Sample
        lastName: Hourly Worker
        divisions: [Office]
        attributes: { bank.routingNumber: '123456780', bank.accountNumber: '000003' }

    payrolls:
      - name: Office
        divisionName: Office
        layers:
          - { level: 1, regulationName: US }
          - { level: 2, regulationName: Company }
        cases:
          - <<: &single { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-01 }
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 2500, start: 2025-12-22 }] }
          - <<: *single
            case: { caseName: FormW4, values: [{ caseFieldName: W4FilingStatus, value: Single, start: 2025-12-22 }] }
          - <<: *single
            case: { caseName: DeferralRate, values: [{ caseFieldName: DeferralRate, value: 0.06, start: 2025-12-22 }] }

          - <<: &joint { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-02 }
            case: { caseName: Salary, values: [{ caseFieldName: Salary, value: 4000, start: 2025-12-22 }] }
          - <<: *joint
            case:
              caseName: FormW4
              values:
                - { caseFieldName: W4FilingStatus, value: MarriedJointly, start: 2025-12-22 }
                - { caseFieldName: W4Credits, value: 4400, start: 2025-12-22 }
                - { caseFieldName: W4ExtraWithholding, value: 25, start: 2025-12-22 }
          - <<: *joint
            case: { caseName: Bonus, values: [{ caseFieldName: Bonus, value: 5000, start: 2026-01-12 }] }

          - <<: &worker { userIdentifier: sample-clerk, divisionName: Office, employeeIdentifier: sample-03 }
            case: { caseName: HourlyRate, values: [{ caseFieldName: HourlyRate, value: 22, start: 2025-12-22 }] }
          - <<: *worker
            case: { caseName: Hours, values: [{ caseFieldName: Hours, value: 80, start: 2026-01-16 }] }
          - <<: *worker
            case:
              caseName: FormW4
              values:
                - { caseFieldName: W4FilingStatus, value: Single, start: 2018-03-01 }
                - { caseFieldName: W4Before2020, value: true, start: 2018-03-01 }
                - { caseFieldName: W4Allowances, value: 2, start: 2018-03-01 }

    payruns: [{ name: Biweekly, payrollName: Office }]
    payrunJobInvocations:
      - <<:
          &job { payrunName: Biweekly, userIdentifier: sample-clerk, reason: Regular pay, completedJobStatus: Complete }
        name: 2026-01-09
        periodStart: 2025-12-22
        evaluationDate: 2026-01-06
      - { <<: *job, name: 2026-01-23, periodStart: 2026-01-05, evaluationDate: 2026-01-20 }

    # Calculated from Worksheet 1A, apart from the regulation.
    payrollResults:
      # 2,350 × 26 - 8,600 = 52,500; (1,240 + 12% × 32,600) / 26
      - payrunJobName: 2026-01-09
        employeeIdentifier: sample-01
        wageTypeResults:
          - { wageTypeNumber: 300, value: 150.00 } # deferral
          - { wageTypeNumber: 500, value: 155.00 } # Social Security
          - { wageTypeNumber: 510, value: 36.25 } # Medicare
          - { wageTypeNumber: 520, value: 198.15 } # income tax
          - { wageTypeNumber: 720, value: 15.00 } # FUTA
          - { wageTypeNumber: 900, value: 1960.60 } # net pay
      # 4,000 × 26 - 12,900 = 91,100; (2,480 + 12% × 47,000 - 4,400) / 26 + 25
      - payrunJobName: 2026-01-23
        employeeIdentifier: sample-02
        wageTypeResults:
          - { wageTypeNumber: 500, value: 558.00 }
          - { wageTypeNumber: 510, value: 130.50 }
          - { wageTypeNumber: 520, value: 168.08 }
          - { wageTypeNumber: 521, value: 1100.00 } # 22% of the bonus
          - { wageTypeNumber: 720, value: 18.00 } # on the 3,000 that are left of the wage base
          - { wageTypeNumber: 900, value: 7043.42 }
      # 1,760 × 26 - 2 × 4,300 = 37,160; (1,240 + 12% × 17,260) / 26
      - payrunJobName: 2026-01-23
        employeeIdentifier: sample-03
        wageTypeResults: [{ wageTypeNumber: 520, value: 127.35 }, { wageTypeNumber: 900, value: 1498.01 }]
