export type Path = readonly (string | number)[];

/** A fault in a request or a file, and where it is. */
export interface Problem {
  readonly path: Path;
  readonly message: string;
}

/** `tenants[0].users[2].identifier`. */
export function formatPath(path: Path): string {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`));
  return parts.join('').replace(/^\./, '');
}

export function parsePath(text: string): Path {
  const parts = text.matchAll(/\[(\d+)\]|[^.[]+/g);
  return Array.from(parts, ([name, index]) => (index === undefined ? name : Number(index)));
}

export function describeProblem({ path, message }: Problem): string {
  return path.length === 0 ? message : `${formatPath(path)}: ${message}`;
}

/** A refusal that is meant for the caller to read. Any other error is a fault of ours and stays in the log. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    message: string,
    /** With problems, the answer is a problem-details object; without, the bare message. */
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }

  static of(status: number, problems: readonly Problem[]): ApiError {
    return new ApiError(status, problems.map(describeProblem).join('\n'), problems);
  }

  /** Reads the body of an error answer. */
  static fromBody(status: number, body: unknown): ApiError {
    if (typeof body === 'string') return new ApiError(status, body);
    const errors = (body as { errors?: Record<string, string[]> } | null)?.errors;
    if (!errors) return new ApiError(status, `The server answered with status ${status}`);
    const problems = Object.entries(errors).flatMap(([path, messages]) =>
      messages.map((message) => ({ path: parsePath(path), message })),
    );
    return ApiError.of(status, problems);
  }

  toBody(): unknown {
    if (this.problems.length === 0) return this.message;
    const byPath = Map.groupBy(this.problems, ({ path }) => formatPath(path));
    const errors = Array.from(byPath, ([path, problems]) => [path, problems.map(({ message }) => message)] as const);
    return { title: 'The request has faults.', status: this.status, errors: Object.fromEntries(errors) };
  }
}
