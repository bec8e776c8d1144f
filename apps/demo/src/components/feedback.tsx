import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

/** An error's message, with a button to try again. It shows nothing without an error. */
export function Failure({ error, onRetry }: { error: Error | undefined; onRetry?: () => unknown }): ReactNode {
  if (!error) return null;
  return (
    <div className="failure" role="alert">
      <TriangleAlert />
      <span>{error.message}</span>
      {onRetry && (
        <button type="button" onClick={() => onRetry()}>
          Try again
        </button>
      )}
    </div>
  );
}

/** Grey bars in place of what is loading. */
export function Skeleton(): ReactNode {
  return (
    <div className="skeleton" role="status" aria-label="Loading">
      <i />
      <i />
      <i />
    </div>
  );
}

/** A read's `status` and `fetching`, as they are. */
export function StateBadge({ status, fetching }: { status: string; fetching: boolean }): ReactNode {
  return (
    <span className="state" data-status={status} data-fetching={fetching}>
      {status}
    </span>
  );
}
