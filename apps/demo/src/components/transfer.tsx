import type { ReactNode } from 'react';

interface TransferProps {
  label: string;
  progress: { loaded: number; total?: number } | undefined;
  onCancel(): void;
}

/** A size, for people. */
export function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** A progress bar with a cancel button. Without a total, the bar only says that something is going on. */
export function Transfer({ label, progress, onCancel }: TransferProps): ReactNode {
  return (
    <div className="transfer">
      <progress aria-label={label} value={progress?.total && progress.loaded} max={progress?.total} />
      <small>{formatBytes(progress?.loaded ?? 0)}</small>
      <button type="button" onClick={() => onCancel()}>
        Cancel
      </button>
    </div>
  );
}
