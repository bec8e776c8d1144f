import type { RequestError } from '../http/error';

/** Shows a failure. `message` is the envelope's `errorMessage`, else the error's own. */
type Show = (message: string, error: RequestError) => unknown;

/** The ways in which an app shows a failure. Where one is left out, `error` stands in. */
export interface ErrorDisplays {
  /** For `showType` 1. */
  warn?: Show;
  /** For `showType` 2, and for every failure without a known one. */
  error?: Show;
  /** For `showType` 4. */
  notify?: Show;
  /** For `showType` 9: go to an error page. */
  redirect?: Show;
}

const SILENT = '0';
const DISPLAYS: Record<string, keyof ErrorDisplays> = { 1: 'warn', 4: 'notify', 9: 'redirect' };

/** An `onError` that shows each failure as the `showType` of its envelope asks. 0 shows nothing. */
export function showErrors(displays: ErrorDisplays): (error: RequestError) => unknown {
  return (error) => {
    const showType = String(error.info?.showType);
    if (showType === SILENT || error.kind === 'abort') return undefined;
    const show = displays[DISPLAYS[showType] ?? 'error'] ?? displays.error;
    return show?.(error.info?.errorMessage || error.message, error);
  };
}
