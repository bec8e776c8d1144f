const from = (module: string, names: string): string => `export { ${names} } from '${module}';`;

/** For each HTTP client, source that defines `get(url)`, which resolves to the parsed body. */
export const httpClients: Record<string, string> = {
  fetch: `const get = async (url) => (await fetch(url)).json();`,
  ky: `import ky from 'ky'; const get = (url) => ky.get(url).json();`,
  axios: `import axios from 'axios';
    const client = axios.create({ adapter: 'fetch' });
    const get = async (url) => (await client.get(url)).data;`,
  ofetch: `import { ofetch as get } from 'ofetch';`,
  wretch: `import wretch from 'wretch'; const get = (url) => wretch(url).get().json();`,
  redaxios: `import redaxios from 'redaxios'; const get = async (url) => (await redaxios.get(url)).data;`,
  roundtrip: `import { createClient } from '@roundtrip/core';
    const client = createClient();
    const get = (url) => client.get(url);`,
};

const tanstack = from('@tanstack/react-query', 'QueryClient, QueryClientProvider, useQuery, useMutation');

/** What an app imports for a provider, a query and a mutation, and what it adds for paged and endless lists. */
export const typicalImports: Record<string, { basic: string; lists?: string }> = {
  tanstack: { basic: tanstack, lists: from('@tanstack/react-query', 'useInfiniteQuery') },
  'tanstack+ky': { basic: tanstack + from('ky', 'default'), lists: from('@tanstack/react-query', 'useInfiniteQuery') },
  swr: {
    basic: from('swr', 'default as useSWR, SWRConfig') + from('swr/mutation', 'default as useSWRMutation'),
    lists: from('swr/infinite', 'default as useSWRInfinite'),
  },
  ahooks: { basic: from('ahooks', 'useRequest'), lists: from('ahooks', 'useInfiniteScroll, usePagination') },
  alova: {
    basic:
      from('alova', 'createAlova') +
      from('alova/client', 'useRequest') +
      from('alova/react', 'default as statesHook') +
      from('alova/fetch', 'default as adapterFetch'),
    lists: from('alova/client', 'usePagination'),
  },
  rtk: {
    basic:
      from('@reduxjs/toolkit/query/react', 'createApi, fetchBaseQuery') +
      from('@reduxjs/toolkit', 'configureStore') +
      from('react-redux', 'Provider'),
    // Infinite queries are part of `createApi`.
    lists: '',
  },
  roundtrip: {
    basic: from('@roundtrip/core', 'createClient') + from('@roundtrip/react', 'RequestProvider, useFetch, useRequest'),
    lists: from('@roundtrip/react', 'useLoadMore, usePagination'),
  },
  ky: { basic: from('ky', 'default') },
  axios: { basic: from('axios', 'default') },
  ofetch: { basic: from('ofetch', 'ofetch') },
  wretch: { basic: from('wretch', 'default') },
  redaxios: { basic: from('redaxios', 'default') },
};
