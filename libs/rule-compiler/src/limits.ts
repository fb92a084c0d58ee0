export const MAX_SOURCE_LENGTH = 500_000;
export const MAX_ACTIONS = 1000;
/** Of brackets, blocks and chained operators. */
export const MAX_NESTING = 400;
/** Lambdas inside lambdas are tried once per overload, which can multiply. */
export const MAX_BINDING_STEPS = 500_000;
/** In the C# scripts that one function sees. */
export const MAX_SCRIPT_TYPES = 500;
export const MAX_INHERITANCE = 32;
export const MAX_PARSE_MILLISECONDS = 5000;

export const TOO_DEEP = `This is nested more than ${MAX_NESTING} levels deep; split it up with variables`;
