export { logRequests } from './inspection/log-requests';
export { observeLoadMore } from './lists/load-more';
export type { LoadMoreContext, LoadMoreOptions, LoadMoreState } from './lists/load-more-state';
export type { Page } from './lists/page';
export { observePagination } from './lists/pagination';
export type { PaginationContext, PaginationOptions, PaginationState } from './lists/pagination-state';
export { type FetchAllOptions, observeFetchAll } from './observers/fetch-all';
