/** Whether this runtime serves many people. Browsers and React Native have a `window`; servers have none. */
export function isServer(): boolean {
  return typeof window === 'undefined' && !isBrowser();
}

/** Whether `fetch` here has an HTTP cache and obeys CORS: a page or a web worker. */
export function isBrowser(): boolean {
  return typeof document !== 'undefined' || 'importScripts' in globalThis;
}

/** The origin that relative URLs resolve against, or `''` where there is no page. */
export function pageOrigin(): string {
  return globalThis.location?.origin ?? '';
}
