export const textApi = `
csharp enum StringComparison { CurrentCulture, CurrentCultureIgnoreCase, InvariantCulture, InvariantCultureIgnoreCase, Ordinal, OrdinalIgnoreCase } // How to compare text. The current culture is the invariant one.
csharp enum StringSplitOptions { None, RemoveEmptyEntries, TrimEntries } // What to do with the parts of a split text.

csharp native struct char // One UTF-16 unit.
  static bool IsDigit(char c) // Whether it is a digit.
  static bool IsLetter(char c) // Whether it is a letter.
  static bool IsLetterOrDigit(char c) // Whether it is a letter or a digit.
  static bool IsWhiteSpace(char c) // Whether it is blank.

csharp native class string : IEnumerable<char> // Text.
  static string Empty // The empty text.
  static bool IsNullOrEmpty(string value) // Whether it has no characters.
  static bool IsNullOrWhiteSpace(string value) // Whether it has only blanks.
  static bool Equals(string a, string b, StringComparison comparisonType = StringComparison.Ordinal) // Whether both are the same text.
  static int Compare(string strA, string strB, StringComparison comparisonType = StringComparison.CurrentCulture) // -1, 0 or 1.
  static string Concat(params string[] values) // The texts, one after the other.
  static string Join(string separator, params string[] value) // The texts with a separator between them.
  static string Join(string separator, params object[] values) // The values with a separator between them.
  static string Join<T>(string separator, IEnumerable<T> values) => joinItems // The values with a separator between them.
  static string Format(string format, params object[] args) // Fills placeholders such as {0} and {1:N2}.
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
  int LastIndexOf(string value, StringComparison comparisonType = StringComparison.Ordinal) // The last position of the part, or -1.
  int LastIndexOf(char value, StringComparison comparisonType = StringComparison.Ordinal) // The last position of the character, or -1.
  string Substring(int startIndex) // The rest from a position.
  string Substring(int startIndex, int length) // A part; throws if it does not fit.
  string Replace(string oldValue, string newValue) // With every occurrence replaced.
  string Replace(char oldChar, char newChar) // With every occurrence replaced.
  string[] Split(char separator, StringSplitOptions options = StringSplitOptions.None) // The parts between separators.
  string[] Split(string separator, StringSplitOptions options = StringSplitOptions.None) // The parts between separators.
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
