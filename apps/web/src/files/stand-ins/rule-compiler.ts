// In place of the compiler, whose WebAssembly the content security policy does not allow.
export const RuleCompiler = {
  shared: (): Promise<never> =>
    Promise.reject(
      new Error('Only the command line can take an expression from a C# file. Use it, or put the expression inline'),
    ),
};
