export { LoadMoreObserver } from './lists/load-more';
export { PaginationObserver } from './lists/pagination';
export { countActiveRequests } from './observers/active-requests';
export { FetchAllObserver } from './observers/fetch-all';
