/** The HTTP status of a refusal whose cause is a rule that does not compile, or that fails when it runs. */
export const RULE_FAULT_STATUS = 422;
