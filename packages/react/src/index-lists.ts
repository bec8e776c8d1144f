export { useActiveRequests } from './use-active-requests';
export { useFetchAll } from './use-fetch-all';
export { useLoadMore } from './use-load-more';
export { usePagination } from './use-pagination';
