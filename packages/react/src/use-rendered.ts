import { useSyncExternalStore } from 'react';

const subscribe = (): (() => void) => () => {};

/** Whether this render is a server's, or the hydration of one. */
export function useRendered(): boolean {
  let rendered = false;
  // Both snapshots are equal, so nothing renders again after hydration. An update that reached a boundary whose markup
  // is still on its way would make React give up on that markup.
  useSyncExternalStore(
    subscribe,
    () => undefined,
    () => {
      rendered = true;
    },
  );
  return rendered;
}
