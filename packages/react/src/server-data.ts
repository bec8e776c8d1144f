import type { Snapshot } from '@roundtrip/core';
import { parseScript } from '@roundtrip/core/internal';

/** The id of the script that holds a page's data, unless the page names another. */
export const DEFAULT_ID = 'roundtrip-data';

/** The data scripts of the page that match `selector`. Without a page there are none. */
export function dataScripts(selector: string): Element[] {
  if (typeof document === 'undefined') return [];
  return Array.from(document.querySelectorAll(`script[type="application/json"]${selector}`));
}

/**
 * The snapshot that `renderWithData` wrote into the page, for `hydrate`; `undefined` where there is none.
 *
 * @param id The `id` that `renderWithData` was given. Default: `'roundtrip-data'`.
 */
export function readServerData(id: string = DEFAULT_ID): Snapshot | undefined {
  // Not `getElementById`: a heading that a user wrote may have the same id.
  return parseScript(dataScripts('[id]').find((script) => script.id === id)?.textContent);
}
