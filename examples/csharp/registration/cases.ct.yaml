# By ISO 7064 Mod 11-2, 0794 has the check digit 0, and 079 the check digit X.
testName: Registration
tenantIdentifier: SampleRegistration
userIdentifier: sample-clerk
payrollName: Payroll
buildTests:
  - testName: TooManyBranches
    input: { case: { caseName: Registration, values: [{ caseFieldName: Branches, value: '12' }] } }
    output: { fields: [{ name: Branches, value: '9' }] }
validateTests:
  - testName: RightDigit
    input: { case: &valid { caseName: Registration, values: [{ caseFieldName: Number, value: REG-07.940 }] } }
    output: *valid
  - testName: WrongDigit
    input: { case: { caseName: Registration, values: [{ caseFieldName: Number, value: REG-07.91 }] } }
    output: { issues: [{ message: 'REG-07.91 is not a registration number: it must end in X' }] }
  - testName: Letters
    input: { case: { caseName: Registration, values: [{ caseFieldName: Number, value: REG-A1 }] } }
    output: { issues: [{ message: 'REG-A1 is not a registration number: it may only have digits' }] }
