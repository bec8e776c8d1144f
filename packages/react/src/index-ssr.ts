export { Hydrate, type HydrateProps } from './hydrate';
export { readServerData } from './server-data';
export {
  SuspenseFetch,
  type SuspenseFetchOptions,
  type SuspenseFetchProps,
  type SuspenseFetchState,
  useSuspenseFetch,
  useSuspenseFetchAll,
} from './use-suspense-fetch';
