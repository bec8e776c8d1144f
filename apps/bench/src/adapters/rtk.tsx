import { configureStore } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query/react';
import { Provider } from 'react-redux';
import type { Item, Library, Source } from './adapter';

/** RTK Query names an entry by its endpoint and argument, by URL or not. */
export default function rtk({ fetcher }: Source): Library {
  const tagsOf = (id: number) => [{ type: 'Item' as const, id: `${id}` }];
  const api = createApi({
    baseQuery: async (id: number) => ({ data: await fetcher(id) }),
    tagTypes: ['Item'],
    keepUnusedDataFor: 300,
    endpoints: (build) => ({
      item: build.query<Item, number>({ query: (id) => id, providesTags: (_data, _error, id) => tagsOf(id) }),
    }),
  });
  const store = configureStore({
    reducer: { [api.reducerPath]: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });
  const { dispatch } = store;
  const { initiate, select, useQuery } = api.endpoints.item;
  return {
    wrap: (children) => <Provider store={store}>{children}</Provider>,
    useItem: (id) => useQuery(id).data,
    set: (id, value) => dispatch(api.util.updateQueryData('item', id, () => value)),
    refetch: (id) => dispatch(initiate(id, { subscribe: false, forceRefetch: true })),
    invalidate: (id) => dispatch(api.util.invalidateTags(tagsOf(id))),
    read: (id) => dispatch(initiate(id, { subscribe: false })).unwrap(),
    peek: (id) => select(id)(store.getState()).data,
    // Fetching entries one by one takes quadratic time.
    seed: (items) =>
      dispatch(api.util.upsertQueryEntries(items.map((value) => ({ endpointName: 'item', arg: value.id, value })))),
  };
}
