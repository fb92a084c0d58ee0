import { type RefObject, useEffect, useRef } from 'react';

/** Makes the browser hold a form back while an input has this fault. */
export function useValidity<Input extends HTMLInputElement | HTMLTextAreaElement>(
  fault: string | null,
): RefObject<Input | null> {
  const input = useRef<Input>(null);
  useEffect(() => input.current?.setCustomValidity(fault ?? ''), [fault]);
  return input;
}

/** What every input of a form takes. */
export interface FieldProps {
  readonly label?: string;
  readonly 'aria-label'?: string;
  readonly description?: string | null;
  readonly error?: string | null;
  readonly readOnly?: boolean;
  readonly required?: boolean;
  readonly withAsterisk?: boolean;
  readonly variant?: string;
}
