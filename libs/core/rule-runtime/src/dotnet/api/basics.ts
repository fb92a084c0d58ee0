function declareException(head: string, doc: string): string {
  return `csharp class ${head} // ${doc}
  new(string message = null, Exception innerException = null) // The message reaches the job's log.`;
}

export const basicsApi = `
csharp native class object // Any value.
  string ToString() => format // The value as text, in the tenant's culture.
  bool Equals(object obj) // Whether both have the same type and content.
  static bool Equals(object objA, object objB) // Whether both have the same type and content, or are null.
  static bool ReferenceEquals(object objA, object objB) // Whether both are one object.
csharp struct void // What a method without a result returns.
csharp native struct Nullable<T> // A value or null, written with a question mark.
  bool HasValue // Whether it is not null.
  T Value // The value; throws for null.
  T GetValueOrDefault(T defaultValue = default) // The value, or the default for null.
csharp native struct bool // True or false.
  static bool Parse(string value) // Reads true or false in any letter case.
  static bool TryParse(string value, out bool result) // Like Parse, but gives false instead of throwing.

csharp static class Convert // Converts between numbers, text, dates and truth values.
  decimal ToDecimal(object value, CultureInfo provider = null) // Null is 0; a double keeps 15 digits.
  decimal ToDecimal(decimal value) // The number itself.
  decimal ToDecimal(int value) // The same number.
  int ToInt32(object value, CultureInfo provider = null) // Null is 0; ties round to even.
  int ToInt32(int value) // The number itself.
  int ToInt32(char value) => charToInt32 // Its code, not its digit.
  long ToInt64(object value, CultureInfo provider = null) // Null is 0; ties round to even.
  char ToChar(int value) // The character with this code.
  int ToInt32(decimal value) // Ties round to even.
  double ToDouble(object value, CultureInfo provider = null) // Null is 0.
  double ToDouble(decimal value) // The nearest double.
  bool ToBoolean(object value) // Null and 0 are false; text must be true or false.
  DateTime ToDateTime(object value, CultureInfo provider = null) // Null is the first day of the year 1.
  string ToString(object value, CultureInfo provider = null) => toText // Null is empty.
  object ChangeType(object value, Type conversionType, CultureInfo provider = null) // Converts in the invariant culture.
csharp static class Enum // The members of enums.
  T Parse<T>(string value, bool ignoreCase = false) // Reads a name or a number.
  object Parse(Type enumType, string value, bool ignoreCase = false) => parseAs // The same.
  bool TryParse<T>(string value, out T result) // Like Parse, but gives false instead of throwing.
  bool TryParse<T>(string value, bool ignoreCase, out T result) => tryParseWith // The same.
  T[] GetValues<T>() => namesOf // All members, by their numbers.
  object[] GetValues(Type enumType) // The same.
  string[] GetNames<T>() => namesOf // Their names.
  string[] GetNames(Type enumType) // The same.
  string GetName<T>(T value) => nameOf // The name of a member, or null.
  string GetName(Type enumType, object value) // The same.
  bool IsDefined<T>(T value) => isDefinedIn // Whether a member has this value.
  bool IsDefined(Type enumType, object value) // The same, also for a name or a number.

csharp class Func<TResult> // A function without parameters.
csharp class Func<T, TResult> // A function of one value.
csharp class Func<T1, T2, TResult> // A function of two values.
csharp class Func<T1, T2, T3, TResult> // A function of three values.
csharp class Func<T1, T2, T3, T4, TResult> // A function of four values.
csharp class Action // A function without parameters or a result.
csharp class Action<T> // A function of one value that has no result.
csharp class Action<T1, T2> // A function of two values that has no result.
csharp class Action<T1, T2, T3> // A function of three values that has no result.

csharp class Exception // Thrown to fail the rule.
  new(string message = null, Exception innerException = null) // The message reaches the job's log.
  native string Message => messageOf // What went wrong.
  Exception InnerException // The exception that led to it, or null.
csharp class ArgumentException : Exception // A value is unsuitable.
  new(string message = null, string paramName = null) // The name is added to the message.
  static void ThrowIfNullOrEmpty(string argument, string paramName = null) // Throws for text without characters.
  static void ThrowIfNullOrWhiteSpace(string argument, string paramName = null) // Throws for text that has only blanks.
csharp class ArgumentNullException : ArgumentException // A value is missing.
  new(string paramName = null, string message = null) // The name is added to the message.
  static void ThrowIfNull(object argument, string paramName = null) // Throws for null.
csharp class ArgumentOutOfRangeException : ArgumentException // A value is too small or too large.
  new(string paramName = null, string message = null) // The name is added to the message.
  new(string paramName, object actualValue, string message) => withValue // The value is not shown.
${declareException('FormatException : Exception', 'Text cannot be read.')}
${declareException('ApplicationException : Exception', 'A rule has a reason of its own.')}
${declareException('IndexOutOfRangeException : Exception', 'An array or text has no such position.')}
${declareException('InvalidOperationException : Exception', 'The facts do not allow the step.')}
${declareException('NotSupportedException : Exception', 'The rule does not cover the case.')}
${declareException('NotImplementedException : Exception', 'The rule is not written yet.')}
${declareException('InvalidCastException : Exception', 'A value is of another type.')}
${declareException('KeyNotFoundException : Exception', 'A dictionary lacks the key.')}
${declareException('ArithmeticException : Exception', 'A calculation has no answer.')}
${declareException('DivideByZeroException : ArithmeticException', 'The divisor is 0.')}
${declareException('OverflowException : ArithmeticException', 'A number is too large for its type.')}
csharp class NullReferenceException : Exception // A member of null is used.
  new(string message = null) // The message reaches the job's log.
`;
