const MARK = /\0(\d+)\0|\r\n|[\n\r\u2028\u2029]/g;

/** Says that the code after it comes from this line of the source. */
export function lineMark(line: number): string {
  return `\0${line}\0`;
}

/** Turns the marks into line breaks, so that each line of JavaScript has the number of its source line. */
export function alignLines(code: string): string {
  let line = 1;
  return code.replace(MARK, (lineBreak, marked?: string) => {
    const breaks = marked === undefined ? 1 : Math.max(Number(marked) - line, 0);
    line += breaks;
    return marked === undefined ? lineBreak : '\n'.repeat(breaks);
  });
}

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** Values that are worked out once, when a rule is loaded. */
export class Constants {
  private readonly names = new Map<string, string>();

  intern(code: string): string {
    const name = this.names.get(code) ?? `$wwConstant${this.names.size}`;
    this.names.set(code, name);
    return name;
  }

  get declarations(): string {
    return [...this.names].map(([code, name]) => `const ${name} = ${code}; `).join('');
  }
}
