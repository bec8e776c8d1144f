// What the React package needs of the core. It is no part of the public API, and may change in any release.

export { clientFor, viewOf } from './client/client';
export { extendView, fingerprintOf, type View } from './client/view';
export * from './internal-api';
export * from './internal-lists';
export * from './internal-ssr';
export * from './internal-storage';
export * from './internal-streams';
export { FetchObserver } from './observers/fetch';
export type { Observer } from './observers/observer';
export { RequestObserver } from './observers/request';
