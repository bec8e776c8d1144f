import type { FetchOptions } from './fetch-state';

/**
 * The options that a consumer only carries: they go into the identity, or are looked up when a request is sent or
 * answered. None of them decides what is shown, or when to ask.
 */
const CARGO: ReadonlySet<string> = /* @__PURE__ */ new Set<keyof FetchOptions>([
  'fetcher',
  'cacheKey',
  'params',
  'query',
  'deps',
  'headers',
  'body',
  'init',
  'meta',
  'retry',
  'interceptors',
  'onSuccess',
  'onError',
]);

/** Whether `other` has all of `options` that is not cargo. */
function agreesWith(options: FetchOptions, other: FetchOptions): boolean {
  for (const name in options) if (!CARGO.has(name) && options[name as 'url'] !== other[name as 'url']) return false;
  return true;
}

/** Whether two sets of options are the same in all that is not cargo. */
export function differOnlyInCargo(before: FetchOptions, after: FetchOptions): boolean {
  return agreesWith(before, after) && agreesWith(after, before);
}
