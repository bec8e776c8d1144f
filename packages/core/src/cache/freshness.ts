import { hasData, type State } from './state';

const DEFAULT_STALE_TIME = 2000;

/** Whether a reply's Cache-Control has `directive`. */
export function hasDirective(headers: State['headers'], directive: string): boolean {
  return !!headers?.['cache-control'] && directiveOf(headers, directive) !== undefined;
}

/** The value of a Cache-Control directive: `''` when it has none, `undefined` when it is absent. The first one counts. */
function directiveOf(headers: State['headers'], wanted: string): string | undefined {
  for (const [, name, quoted, plain] of headers?.['cache-control']?.matchAll(/([\w-]+)(?:="([^"]*)"?|=([^,\s]*))?/g) ??
    []) {
    if (name?.toLowerCase() === wanted) return quoted ?? plain ?? '';
  }
  return undefined;
}

/** Ms for which the server said that a reply is fresh, or `undefined` where it did not say (RFC 9111, 4.2). */
export function lifetimeOf(headers: State['headers']): number | undefined {
  if (!headers?.['cache-control']) return undefined;
  if (hasDirective(headers, 'no-cache') || hasDirective(headers, 'no-store')) return 0;
  const maxAge = directiveOf(headers, 'max-age');
  if (maxAge === undefined) return undefined;
  const age = Math.max(Number.parseInt(headers.age ?? '', 10) || 0, 0);
  return /^\d+$/.test(maxAge) ? (Number(maxAge) - age) * 1000 : 0;
}

/** Whether data is younger than `staleTime`; else than its reply's lifetime; else than `fallback`. */
export function isYoung(state: State, staleTime: number | undefined, fallback = DEFAULT_STALE_TIME): boolean {
  if (!hasData(state)) return false;
  const lifetime = staleTime ?? lifetimeOf(state.headers) ?? fallback;
  // Data from a clock that runs ahead is no younger than new.
  return lifetime === Infinity || Math.max(Date.now() - (state.updatedAt as number), 0) < lifetime;
}
