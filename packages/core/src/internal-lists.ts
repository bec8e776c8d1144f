export { type EntryDetails, type EntrySummary, Inspector } from './inspection/inspector';
export type { Outline } from './inspection/redact';
export type { Moment } from './inspection/timeline';
export { LoadMoreObserver } from './lists/load-more';
export { PaginationObserver } from './lists/pagination';
export { countActiveRequests } from './observers/active-requests';
export { type AnyReads, FetchAllObserver, type FetchAllState } from './observers/fetch-all';
