export { countActiveRequests } from './observers/active-requests';
export { FetchAllObserver } from './observers/fetch-all';
