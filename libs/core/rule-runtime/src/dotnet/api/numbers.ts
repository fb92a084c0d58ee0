import { declareFormatting } from './text';

function declareParsing(type: string): string {
  return `  static ${type} Parse(string s, CultureInfo provider = null) // Reads a number.
  static ${type} Parse(string s, NumberStyles style, CultureInfo provider = null) => parseStyled // The same.
  static bool TryParse(string s, out ${type} result) // Like Parse, but gives false instead of throwing.
  static bool TryParse(string s, CultureInfo provider, out ${type} result) => tryParseIn // The same.
  static bool TryParse(string s, NumberStyles style, CultureInfo provider, out ${type} result) => tryParseStyled // The same.`;
}

export const numbersApi = `
enum MidpointRounding { ToEven, AwayFromZero, ToZero, ToNegativeInfinity, ToPositiveInfinity } // Which way to round.
csharp enum NumberStyles { Integer = 7, Number = 111, Float = 167, Any = 511 } // All read a sign and digits; for a decimal or double also thousands separators, a fraction and an exponent.

csharp native struct int // A whole number of 32 bits. Division truncates, and overflow wraps.
  static int MinValue // -2,147,483,648.
  static int MaxValue // 2,147,483,647.
${declareParsing('int')}
  int CompareTo(int value) // -1, 0 or 1.
${declareFormatting('D3 or N0')}
csharp native struct long // A whole number of 64 bits, as ticks are.
  static long MinValue // The least long.
  static long MaxValue // The greatest long.
${declareParsing('long')}
  bool Equals(long obj) // Whether both are the same number.
  int CompareTo(long value) // -1, 0 or 1.
${declareFormatting('D3 or N0')}
csharp native struct double // A binary floating-point number. Not for money.
${declareParsing('double')}
  static bool IsNaN(double d) // Whether it is not a number.
  static bool IsInfinity(double d) // Whether it is infinite.
  static double MinValue // The least finite double.
  static double MaxValue // The greatest finite double.
  bool Equals(double obj) // Whether both are the same number.
  int CompareTo(double value) // -1, 0 or 1.
${declareFormatting('F2 or 0.##')}

csharp native struct decimal // An exact number of 28 to 29 digits.
  static decimal Zero // 0.
  static decimal One // 1.
  static decimal MinusOne // -1.
  static decimal MinValue // The least decimal.
  static decimal MaxValue // The greatest decimal.
${declareParsing('decimal')}
  static decimal Round(decimal d, int decimals = 0, MidpointRounding mode = MidpointRounding.ToEven) // Ties go to even unless told otherwise.
  static decimal Round(decimal d, MidpointRounding mode) => roundToWhole // To a whole number.
  static decimal Floor(decimal d) // The whole number at or below it.
  static decimal Ceiling(decimal d) // The whole number at or above it.
  static decimal Truncate(decimal d) // Without its fraction.
  static decimal Abs(decimal value) // Without its sign.
  static decimal Min(decimal x, decimal y) // The lesser.
  static decimal Max(decimal x, decimal y) // The greater.
  static decimal Clamp(decimal value, decimal min, decimal max) // Held between the bounds.
  static decimal Add(decimal d1, decimal d2) // The sum.
  static decimal Subtract(decimal d1, decimal d2) // The difference.
  static decimal Multiply(decimal d1, decimal d2) // The product.
  static decimal Divide(decimal d1, decimal d2) // The quotient.
  static decimal Remainder(decimal d1, decimal d2) // What the division leaves.
  static decimal Negate(decimal d) // With the other sign.
  static int Compare(decimal d1, decimal d2) => compareTo // -1, 0 or 1.
  static int ToInt32(decimal d) // Truncates.
  static double ToDouble(decimal d) // The nearest double.
  int Scale // The digits after its point.
  bool Equals(decimal value) // Whether both are the same number, whatever their scale.
  int CompareTo(decimal value) // -1, 0 or 1.
${declareFormatting('N2 or 0.##')}

csharp static class Math // Rounding, bounds and powers.
  double PI => pi // The circle constant.
  double E => e // The base of natural logarithms.
  decimal Round(decimal d, int decimals = 0, MidpointRounding mode = MidpointRounding.ToEven) // Ties go to even unless told otherwise.
  decimal Round(decimal d, MidpointRounding mode) => roundToWhole // To a whole number.
  double Round(double value, int digits = 0, MidpointRounding mode = MidpointRounding.ToEven) => roundDouble // Ties go to even unless told otherwise.
  double Round(double value, MidpointRounding mode) => roundDoubleToWhole // To a whole number.
  decimal Floor(decimal d) // The whole number at or below it.
  double Floor(double d) => floorDouble // The whole number at or below it.
  decimal Ceiling(decimal d) // The whole number at or above it.
  double Ceiling(double a) => ceilingDouble // The whole number at or above it.
  decimal Truncate(decimal d) // Without its fraction.
  double Truncate(double d) => truncateDouble // Without its fraction.
  decimal Abs(decimal value) // Without its sign.
  double Abs(double value) => absDouble // Without its sign.
  int Abs(int value) => absInt // Without its sign.
  long Abs(long value) => absLong // Without its sign.
  int Sign(decimal value) // -1, 0 or 1.
  int Sign(double value) => signNumber // -1, 0 or 1.
  int Sign(int value) => signNumber // -1, 0 or 1.
  decimal Min(decimal val1, decimal val2) // The lesser.
  double Min(double val1, double val2) => minNumber // The lesser.
  int Min(int val1, int val2) => minNumber // The lesser.
  long Min(long val1, long val2) => minLong // The lesser.
  decimal Max(decimal val1, decimal val2) // The greater.
  double Max(double val1, double val2) => maxNumber // The greater.
  int Max(int val1, int val2) => maxNumber // The greater.
  long Max(long val1, long val2) => maxLong // The greater.
  decimal Clamp(decimal value, decimal min, decimal max) // Held between the bounds.
  double Clamp(double value, double min, double max) => clampNumber // Held between the bounds.
  int Clamp(int value, int min, int max) => clampNumber // Held between the bounds.
  double Pow(double x, double y) // x to the power of y.
  double Sqrt(double d) // The square root.
  double Exp(double d) // e to this power.
  double Log(double d) // The natural logarithm.
  double Log(double a, double newBase) => logToBase // The logarithm to a base.
  double Log10(double d) // The logarithm to base 10.
`;
