import type { ReactNode } from 'react';

/** Two arrows: there and back. */
export function Logo(): ReactNode {
  return (
    <svg className="rtd-logo" viewBox="0 0 20 20" aria-hidden="true">
      <path d="M3 7h13l-3.5-3.5M17 13H4l3.5 3.5" />
    </svg>
  );
}
