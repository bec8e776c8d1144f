export { useActiveRequests } from './use-active-requests';
export { useFetchAll } from './use-fetch-all';
