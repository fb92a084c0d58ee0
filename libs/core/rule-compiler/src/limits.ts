export const MAX_SOURCE_LENGTH = 500_000;
export const MAX_ACTIONS = 1000;
/** The deepest nesting of brackets, blocks and chained operators. */
export const MAX_NESTING = 400;
/** Lambdas inside lambdas are tried once per overload, which can multiply. */
export const MAX_BINDING_STEPS = 500_000;
/** The most types in the C# scripts that one function sees. */
export const MAX_SCRIPT_TYPES = 500;
export const MAX_INHERITANCE = 32;
/** The most members that scripts may declare in one class, over all its parts. */
export const MAX_CLASS_MEMBERS = 1000;
/** Each class lists the properties that it inherits, so code can grow faster than its source. */
export const MAX_SCRIPT_CODE_LENGTH = 10_000_000;
/** The names in one type, such as the three of `List<int?>`. Generic members can double them step by step. */
export const MAX_TYPE_SIZE = 64;
export const MAX_PARSE_MILLISECONDS = 5000;

export const TYPE_TOO_LARGE = `This type is made of more than ${MAX_TYPE_SIZE} others`;
export const TOO_DEEP = `This is nested more than ${MAX_NESTING} levels deep; split it up with variables`;
/** The most errors that are listed for one rule or script. */
export const MAX_DIAGNOSTICS = 50;
