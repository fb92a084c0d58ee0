import { Component, type ReactNode } from 'react';
import { ErrorAlert } from './error-alert';

/** Keeps a fault in drawing from leaving a blank page. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error: Error | null }> {
  override state: { error: Error | null } = { error: null };

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return <ErrorAlert title="This page cannot be shown" error={error} onRetry={() => location.reload()} />;
  }
}
