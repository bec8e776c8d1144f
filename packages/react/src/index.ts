export { removeCachedRequests, resetCache } from './clear-cache';
export { defaultClient } from './default-client';
export * from './index-lists';
export * from './index-ssr';
export * from './index-streams';
export { RequestProvider, type RequestProviderProps, useClient } from './provider';
export { Fetch, type FetchProps, useFetch } from './use-fetch';
export { Request, type RequestProps, useRequest } from './use-request';
