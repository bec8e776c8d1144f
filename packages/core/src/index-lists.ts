export { type FetchAllOptions, observeFetchAll } from './observers/fetch-all';
