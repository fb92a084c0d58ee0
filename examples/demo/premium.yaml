# Sample workers' compensation policies. All rates and limits are invented. docs/premium.md describes the format.
stateRules:
  - { state: PA, officerWeeklyMinimum: 1000, officerWeeklyMaximum: 3000 }

employers:
  # The demo company itself, for its two employees who are paid in dollars.
  - identifier: e00000000000000000000001
    name: Sample Company Ltd
    payrollCompany: Sample Payroll
    policies:
      - identifier: a00000000000000000000001
        policyNumber: SAMPLE-DEMO
        carrierName: Sample Mutual
        # Far longer than a real term, so that the samples stay active.
        effectiveDate: 2025-01-01
        expirationDate: 2045-01-01
        payrollFrequency: MONTHLY
        experienceMod: 0.92
        locations: [{ state: CA }, { state: NC }]
        rates:
          - { state: CA, classCode: '8810', rate: 0.42 }
          - { state: CA, classCode: '8742', rate: 0.61 }
          - { state: NC, classCode: '8810', rate: 0.18 }
          - { state: NC, classCode: '8742', rate: 0.35 }
        charges:
          - { name: Terrorism, basis: PerHundredOfWages, rate: 0.02 }
          - { name: Assessment, state: CA, basis: PercentOfPremium, rate: 5 }

  # One state, which rows may therefore leave out.
  - identifier: e00000000000000000000002
    name: Sample Office Inc
    payrollCompany: Sample Payroll
    policies:
      - identifier: a00000000000000000000002
        policyNumber: SAMPLE-OFFICE
        carrierName: Sample Mutual
        effectiveDate: 2025-01-01
        expirationDate: 2045-01-01
        payrollFrequency: BIWEEKLY
        experienceMod: 0.92
        locations: [{ state: CA }]
        rates:
          - { state: CA, classCode: '8810', rate: 0.42 }
          - { state: CA, classCode: '8742', rate: 0.61 }
        charges:
          - { name: Terrorism, basis: PerHundredOfWages, rate: 0.02 }
          - { name: Assessment, basis: PercentOfPremium, rate: 5 }

  # Two states, of which one has officer limits and allows no overtime exclusion.
  - identifier: e00000000000000000000003
    name: Sample Builders Inc
    payrollCompany: Sample Payroll
    policies:
      - identifier: a00000000000000000000003
        policyNumber: SAMPLE-BUILDERS
        carrierName: Sample Mutual
        effectiveDate: 2025-01-01
        expirationDate: 2045-01-01
        payrollFrequency: WEEKLY
        experienceMod: 1.10
        scheduleFactor: 0.95
        locations: [{ state: PA }, { state: NC }]
        rates:
          - { state: PA, classCode: '5001', rate: 6.85 }
          - { state: NC, classCode: '5001', rate: 6.85 }
          - { state: PA, classCode: '9001', rate: 0.30 }
        charges:
          - { name: Assessment, state: PA, basis: PercentOfPremium, rate: 2.5 }
