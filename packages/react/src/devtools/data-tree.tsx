import type { Outline } from '@roundtrip/core/internal';
import { type ReactNode, useState } from 'react';

/** A value as a tree. Of a long list only the first item starts open, and what is closed is not rendered. */
export function DataTree({ name, value, openLevels }: { name: string; value: Outline; openLevels: number }): ReactNode {
  const [open, setOpen] = useState(openLevels > 0);
  const { kind, text, fields, omitted } = value;
  const line = (
    <>
      <span className="rtd-name">{name}:</span> <span data-kind={kind}>{text}</span>
    </>
  );
  if (!fields?.length) return <div className="rtd-leaf">{line}</div>;

  const glimpse = fields.slice(0, 4).map(([field, { text }]) => (/^\d+$/.test(field) ? text : `${field}: ${text}`));
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {line} {!open && <span data-kind="branch">{glimpse.join(', ')}</span>}
      </summary>
      {open && (
        <div className="rtd-fields">
          {fields.map(([field, child], at) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the keys of a Map may read the same
            <DataTree key={at} name={field} value={child} openLevels={at && fields.length > 4 ? 0 : openLevels - 1} />
          ))}
          {!!omitted && <div className="rtd-leaf rtd-name">and {omitted} more</div>}
        </div>
      )}
    </details>
  );
}
