/** Text that is not the value it should be, or arithmetic without an answer. */
export class ValueError extends Error {
  override readonly name: string = 'ValueError';
}

export class OverflowError extends ValueError {
  override readonly name: string = 'OverflowError';
}

export class DivideByZeroError extends ValueError {
  override readonly name: string = 'DivideByZeroError';

  constructor() {
    super('Division by zero');
  }
}

const QUOTED_LENGTH = 60;

/** Quotes a user's text for a message, cut short so that a huge input cannot flood it. */
export function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}
