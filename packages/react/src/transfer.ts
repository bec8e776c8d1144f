import type { Transfer } from '@roundtrip/core/internal';
import { createElement, type ReactElement } from 'react';
import { dataScripts } from './server-data';

/** The inert script that carries a read's data. `reader` is the `useId` of the component that read it. */
export function transferElement({ name, text }: Transfer, reader: string): ReactElement {
  return createElement('script', {
    type: 'application/json',
    'data-roundtrip': name,
    'data-reader': reader,
    // The browser keeps the server's element as it is.
    suppressHydrationWarning: true,
    // biome-ignore lint/security/noDangerouslySetInnerHtml: the text has no "<", and React 18 would escape its quotes
    dangerouslySetInnerHTML: { __html: text },
  });
}

/** The text that the server wrote under `name`. */
export function findTransfer(name: string, reader: string): string | undefined {
  const scripts = dataScripts(`[data-roundtrip="${name}"]`);
  // Two clients may have a key in common. The id tells their readers apart, where the server's tree has the same shape.
  const script = scripts.find((each) => each.getAttribute('data-reader') === reader) ?? scripts[0];
  return script?.textContent ?? undefined;
}
