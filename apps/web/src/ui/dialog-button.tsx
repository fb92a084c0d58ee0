import { Button, type ButtonProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';

/** How a button looks in a row of a table. */
export const inRow = { variant: 'subtle', size: 'compact-sm' } as const;

interface DialogButtonProps extends ButtonProps {
  readonly dialog: (close: () => void) => ReactNode;
  readonly 'aria-label'?: string;
}

/** A button whose dialog exists only while it is open, so that it always starts afresh. */
export function DialogButton({ dialog, ...button }: DialogButtonProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button {...button} onClick={() => setIsOpen(true)} />
      {isOpen && dialog(() => setIsOpen(false))}
    </>
  );
}
