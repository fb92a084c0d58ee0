export function declareFormatting(examples: string): string {
  return `  string ToString(string format, CultureInfo provider = null) => format // As text, such as ${examples}.
  string ToString(CultureInfo provider) => formatIn // As text of this culture.`;
}

export const textApi = `
csharp enum StringComparison { CurrentCulture, CurrentCultureIgnoreCase, InvariantCulture, InvariantCultureIgnoreCase, Ordinal, OrdinalIgnoreCase } // How to compare text. All cultures order it alike.
csharp class StringComparer // How a dictionary, a set or LINQ compares text.
  static StringComparer Ordinal // By the codes of the characters.
  static StringComparer OrdinalIgnoreCase // The same, whatever the letter case.
  static StringComparer InvariantCulture // In dictionary order.
  static StringComparer InvariantCultureIgnoreCase // The same, whatever the letter case.
  static StringComparer CurrentCultureIgnoreCase => invariantCultureIgnoreCase // The same.
  int Compare(string x, string y) // -1, 0 or 1.
csharp class CultureInfo // How numbers and dates are written. IFormatProvider means the same.
  new(string name) => getCultureInfo // By a name such as de-CH.
  static CultureInfo GetCultureInfo(string name) // The same.
  static CultureInfo InvariantCulture // With a decimal point, and the month before the day.
  static CultureInfo CurrentCulture // The tenant's, which counts where none is given.
  string Name // Such as de-CH.
  string TwoLetterISOLanguageName // Such as de.
csharp static class Environment // Nothing of the host.
  string NewLine // A line feed.
csharp class StringBuilder // Text that is put together step by step.
  new(string value = null) // With its first text.
  new(int capacity) => withCapacity // Empty.
  int Length { get; set; } // The number of characters.
  char this[int index] // The character at a position, from 0.
  StringBuilder Append(object value) // Adds a value's text.
  StringBuilder Append(char value, int repeatCount) => appendRepeated // Adds a character so many times.
  StringBuilder AppendLine(string value = null) // Adds text and a line feed.
  StringBuilder AppendFormat(string format, params object[] args) // Adds what string.Format gives.
  StringBuilder AppendJoin<T>(string separator, IEnumerable<T> values) // Adds what string.Join gives.
  StringBuilder Insert(int index, object value) // Puts a value's text at a position.
  StringBuilder Remove(int startIndex, int length) // Takes out a part.
  StringBuilder Replace(string oldValue, string newValue) // Replaces every occurrence.
  StringBuilder Replace(char oldChar, char newChar) // Replaces every occurrence.
  StringBuilder Clear() // Empties it.
csharp enum StringSplitOptions { None, RemoveEmptyEntries, TrimEntries } // What to do with the parts of a split text.

csharp native struct char // One UTF-16 unit.
  static bool IsDigit(char c) // Whether it is a digit.
  static bool IsLetter(char c) // Whether it is a letter.
  static bool IsLetterOrDigit(char c) // Whether it is a letter or a digit.
  static bool IsWhiteSpace(char c) // Whether it is blank.
  static bool IsUpper(char c) // Whether it is a capital.
  static bool IsLower(char c) // Whether it is a small letter.
  static bool IsPunctuation(char c) // Whether it is a punctuation mark.
  static bool IsAsciiDigit(char c) // Whether it is 0 to 9.
  static bool IsAsciiLetter(char c) // Whether it is A to Z or a to z.
  static char ToUpper(char c) // Its capital.
  static char ToUpperInvariant(char c) => toUpper // Its capital.
  static char ToLower(char c) // Its small letter.
  static char ToLowerInvariant(char c) => toLower // Its small letter.
  static double GetNumericValue(char c) // 0 to 9, or -1.
  int CompareTo(char value) // The difference of their codes.

csharp native class string : IEnumerable<char> // Text.
  new(char c, int count) => repeat // A character so many times.
  new(char[] value) => fromCharacters // From its characters.
  static string Empty // The empty text.
  static bool IsNullOrEmpty(string value) // Whether it has no characters.
  static bool IsNullOrWhiteSpace(string value) // Whether it has only blanks.
  static bool Equals(string a, string b, StringComparison comparisonType = StringComparison.Ordinal) // Whether both are the same text.
  static int Compare(string strA, string strB, StringComparison comparisonType = StringComparison.CurrentCulture) // -1, 0 or 1.
  static string Concat(params string[] values) // The texts, one after the other.
  static string Concat(params object[] args) // The values, one after the other.
  static string Concat<T>(IEnumerable<T> values) => concatItems // The same.
  static int CompareOrdinal(string strA, string strB) // -1, 0 or 1, by the codes of the characters.
  static string Join(char separator, params string[] value) // The texts with a separator between them.
  static string Join<T>(char separator, IEnumerable<T> values) => joinItems // The values with a separator between them.
  static string Join(string separator, params string[] value) // The texts with a separator between them.
  static string Join(string separator, params object[] values) // The values with a separator between them.
  static string Join<T>(string separator, IEnumerable<T> values) => joinItems // The values with a separator between them.
  static string Format(string format, params object[] args) // Fills placeholders such as {0} and {1:N2}.
  static string Format(CultureInfo provider, string format, params object[] args) => formatIn // The same in a culture.
  int Length // The number of characters.
  char this[int index] // The character at a position, from 0.
  bool Equals(string value, StringComparison comparisonType = StringComparison.Ordinal) // Whether both are the same text.
  int CompareTo(string strB) // -1, 0 or 1, in dictionary order.
  bool Contains(string value, StringComparison comparisonType = StringComparison.Ordinal) // Whether the part occurs.
  bool Contains(char value, StringComparison comparisonType = StringComparison.Ordinal) // Whether the character occurs.
  bool StartsWith(string value, StringComparison comparisonType = StringComparison.Ordinal) // Whether it begins so.
  bool StartsWith(char value, StringComparison comparisonType = StringComparison.Ordinal) // Whether it begins so.
  bool EndsWith(string value, StringComparison comparisonType = StringComparison.Ordinal) // Whether it ends so.
  bool EndsWith(char value, StringComparison comparisonType = StringComparison.Ordinal) // Whether it ends so.
  int IndexOf(string value, StringComparison comparisonType = StringComparison.Ordinal) // The first position of the part, or -1.
  int IndexOf(char value, StringComparison comparisonType = StringComparison.Ordinal) // The first position of the character, or -1.
  int IndexOf(string value, int startIndex, StringComparison comparisonType = StringComparison.Ordinal) => indexFrom // The next position of the part, or -1.
  int IndexOf(char value, int startIndex, StringComparison comparisonType = StringComparison.Ordinal) => indexFrom // The next position of the character, or -1.
  int LastIndexOf(string value, StringComparison comparisonType = StringComparison.Ordinal) // The last position of the part, or -1.
  int LastIndexOf(char value, StringComparison comparisonType = StringComparison.Ordinal) // The last position of the character, or -1.
  string Substring(int startIndex) // The rest from a position.
  string Substring(int startIndex, int length) // A part; throws if it does not fit.
  string Insert(int startIndex, string value) // With more text at a position.
  string Remove(int startIndex) // Without the rest from a position.
  string Remove(int startIndex, int count) // Without a part.
  char[] ToCharArray() // Its characters.
  string Replace(string oldValue, string newValue) // With every occurrence replaced.
  string Replace(char oldChar, char newChar) // With every occurrence replaced.
  string[] Split(char separator, StringSplitOptions options = StringSplitOptions.None) // The parts between separators.
  string[] Split(string separator, StringSplitOptions options = StringSplitOptions.None) // The parts between separators.
  string[] Split(params char[] separator) => splitAtAny // The parts between any of these, or between blanks.
  string[] Split(char[] separator, StringSplitOptions options) => splitAtAny // The same.
  string[] Split(string[] separator, StringSplitOptions options) => splitAtAny // The same.
  string Trim(params char[] trimChars) // Without these characters, or blanks, at either end.
  string TrimStart(params char[] trimChars) // Without these characters, or blanks, at the start.
  string TrimEnd(params char[] trimChars) // Without these characters, or blanks, at the end.
  string PadLeft(int totalWidth, char paddingChar = ' ') // Filled up at the start.
  string PadRight(int totalWidth, char paddingChar = ' ') // Filled up at the end.
  string ToUpper() // In capitals.
  string ToUpperInvariant() => toUpper // In capitals.
  string ToLower() // In small letters.
  string ToLowerInvariant() => toLower // In small letters.
`;
