# What "wagewright test" imports before each test, and the tests that it runs.
setup:
  - regulation.yaml
  - tests/company.yaml
tests:
  - tests/*.pt.yaml
