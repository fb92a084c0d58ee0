/** What each sign of `input.valueMask` takes, and whether it may be left out. */
const SIGNS: Partial<Record<string, readonly [pattern: RegExp, isOptional: boolean]>> = {
  '0': [/\d/, false],
  '9': [/\d/, true],
  '#': [/[\d+-]/, true],
  L: [/\p{L}/u, false],
  '?': [/\p{L}/u, true],
  A: [/[\p{L}\d]/u, false],
  a: [/[\p{L}\d]/u, true],
  '&': [/./u, false],
  C: [/./u, true],
};
const CASES: Partial<Record<string, (letter: string) => string>> = {
  '>': (letter) => letter.toUpperCase(),
  '<': (letter) => letter.toLowerCase(),
  '|': (letter) => letter,
};

/** The text with the mask's fixed characters and letter case, or null if it does not fit. Fixed ones need not be typed. */
export function fitToMask(text: string, mask: string): string | null {
  const [letters, signs] = [[...text], [...mask]];
  const deadEnds = new Set<string>();

  function fit(letterIndex: number, signIndex: number, inCase: (letter: string) => string): string | null {
    const [letter, sign] = [letters[letterIndex], signs[signIndex]];
    if (sign === undefined) return letter === undefined ? '' : null;
    const place = `${letterIndex} ${signIndex}`;
    if (deadEnds.has(place)) return null;
    const goOn = (written: string, taken: number, passed = 1): string | null => {
      const rest = fit(letterIndex + taken, signIndex + passed, CASES[sign] ?? inCase);
      return rest === null ? null : written + rest;
    };

    let fitted: string | null;
    const [pattern, isOptional] = SIGNS[sign] ?? [];
    if (CASES[sign]) {
      fitted = goOn('', 0);
    } else if (pattern) {
      fitted = letter !== undefined && pattern.test(letter) ? goOn(inCase(letter), 1) : null;
      if (isOptional) fitted ??= goOn('', 0);
    } else {
      const [fixed, length] = sign === '\\' ? [signs[signIndex + 1] ?? '', 2] : [sign, 1];
      fitted = (letter === fixed ? goOn(fixed, 1, length) : null) ?? goOn(fixed, 0, length);
    }
    if (fitted === null) deadEnds.add(place);
    return fitted;
  }
  return fit(0, 0, (letter) => letter);
}
