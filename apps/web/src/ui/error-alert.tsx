import { Alert, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { IconAlertTriangle } from '../icons';

interface ErrorAlertProps {
  readonly error: Error | string | null;
  readonly title?: string;
  readonly onRetry?: () => void;
  readonly children?: ReactNode;
}

export function ErrorAlert({ error, title, onRetry, children }: ErrorAlertProps): ReactNode {
  if (!error) return null;
  return (
    <Alert color="red" icon={<IconAlertTriangle />} title={title}>
      <div className="text-as-typed" style={{ maxHeight: '35dvh', overflowY: 'auto' }}>
        {typeof error === 'string' ? error : error.message}
      </div>
      {children}
      {onRetry && (
        <Button variant="default" size="xs" mt="sm" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
