import { formatPath, type Path, type Problem } from '@wagewright/contracts';

/** Where the code of a rule or script begins in the file that it was read from. */
interface CodeOrigin {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** How a fault in the code itself begins. One in a script that the code uses names that script first. */
const PLACE_IN_CODE = /^(?!.*?, script .*?, line \d)(In .*?), line (\d+), column (\d+): /;

/** Leads the faults of code that came from other files back to those. */
export class CodeOrigins {
  private readonly byPath = new Map<string, CodeOrigin>();

  add(path: Path, origin: CodeOrigin): void {
    this.byPath.set(formatPath(path).toLowerCase(), origin);
  }

  /** Null unless the problem lies in such code. */
  describe({ path, message }: Problem): string | null {
    const origin = this.byPath.get(formatPath(path).toLowerCase());
    const [start, owner, line, column] = PLACE_IN_CODE.exec(message) ?? [];
    if (!origin || start === undefined) return null;
    const fileColumn = Number(column) + (line === '1' ? origin.column - 1 : 0);
    return `${origin.file}:${origin.line + Number(line) - 1}:${fileColumn}: ${owner}: ${message.slice(start.length)}`;
  }
}
