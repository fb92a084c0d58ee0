export class Exception extends Error {
  override readonly name: string = 'Exception';

  constructor(
    message: string | null = null,
    readonly innerException: Error | null = null,
  ) {
    super(message ?? 'The rule threw an exception');
  }

  static messageOf(error: Error): string {
    return error.message;
  }
}

export class ArgumentException extends Exception {
  override readonly name: string = 'ArgumentException';

  constructor(message: string | null = null, paramName: string | null = null) {
    super(`${message ?? 'An argument is invalid'}${paramName === null ? '' : ` (Parameter '${paramName}')`}`);
  }

  static throwIfNullOrEmpty(argument: string | null, paramName: string | null): void {
    ArgumentNullException.throwIfNull(argument, paramName);
    if (argument === '') throw new ArgumentException('A text must not be empty', paramName);
  }

  static throwIfNullOrWhiteSpace(argument: string | null, paramName: string | null): void {
    ArgumentException.throwIfNullOrEmpty(argument?.trim() ?? null, paramName);
  }
}

export class ArgumentNullException extends ArgumentException {
  override readonly name = 'ArgumentNullException';

  constructor(paramName: string | null = null, message: string | null = null) {
    super(message ?? 'A value must not be null', paramName);
  }

  static throwIfNull(argument: unknown, paramName: string | null): void {
    if (argument === null) throw new ArgumentNullException(paramName);
  }
}

export class ArgumentOutOfRangeException extends ArgumentException {
  override readonly name = 'ArgumentOutOfRangeException';

  constructor(paramName: string | null = null, message: string | null = null) {
    super(message ?? 'A value is out of range', paramName);
  }

  static withValue(paramName: string | null, _value: unknown, message: string | null): ArgumentOutOfRangeException {
    return new ArgumentOutOfRangeException(paramName, message);
  }
}

export class InvalidOperationException extends Exception {
  override readonly name = 'InvalidOperationException';
}

export class NotSupportedException extends Exception {
  override readonly name = 'NotSupportedException';
}

export class InvalidCastException extends Exception {
  override readonly name = 'InvalidCastException';
}

export class FormatException extends Exception {
  override readonly name = 'FormatException';
}

export class KeyNotFoundException extends Exception {
  override readonly name = 'KeyNotFoundException';
}

export class NotImplementedException extends Exception {
  override readonly name = 'NotImplementedException';
}

export class ApplicationException extends Exception {
  override readonly name = 'ApplicationException';
}

export class IndexOutOfRangeException extends Exception {
  override readonly name = 'IndexOutOfRangeException';
}

export class ArithmeticException extends Exception {
  override readonly name: string = 'ArithmeticException';
}

export class DivideByZeroException extends ArithmeticException {
  override readonly name = 'DivideByZeroException';
}

export class OverflowException extends ArithmeticException {
  override readonly name = 'OverflowException';
}

export class NullReferenceException extends Exception {
  override readonly name = 'NullReferenceException';

  constructor(message: string | null = null) {
    super(message ?? 'A value that the rule uses is null');
  }
}

/** Throws unless `count` items from `start` on lie inside a text or list of this length. */
export function checkRange(start: number, count: number, length: number): void {
  if (start >= 0 && count >= 0 && start + count <= length) return;
  const range = count === 1 ? `Position ${start}` : `The range of ${count} from position ${start}`;
  throw new ArgumentOutOfRangeException(null, `${range} does not fit the length ${length}`);
}

/** For arrays and texts, which throw another exception than lists do. */
export function checkIndex(index: number, length: number): void {
  if (index < 0 || index >= length)
    throw new IndexOutOfRangeException(`Position ${index} does not fit the length ${length}`);
}
