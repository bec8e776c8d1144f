// A lazy request that is built from a context value, with every step under the app's control.
import { createClient, type Interceptor, RequestError } from '@roundtrip/core';
import { useRequest } from '@roundtrip/react';
import { createContext, type ReactNode, useContext } from 'react';

declare module '@roundtrip/core' {
  interface Register {
    meta: { version?: number };
    errorBody: { code: 'BUSY' | 'QUOTA' };
  }
}

interface Report {
  finished: boolean;
  rows: number;
}

/** Changes the URL and the options, by an option of the app's own. */
const versioned: Interceptor = (request, next) => {
  const url = new URL(request.url);
  url.pathname = `/v${request.meta.version ?? 1}${url.pathname}`;
  return next({ ...request, url: url.href, init: { ...request.init, credentials: 'include' } });
};

/** Changes the reply, and the error. */
const translated: Interceptor = async (request, next) => {
  try {
    const reply = await next(request);
    return { ...reply, data: (reply.data as { payload: unknown }).payload };
  } catch (error) {
    if (error instanceof RequestError && error.body?.code === 'QUOTA') error.message = 'No reports are left this month';
    throw error;
  }
};

/** The app's client, for its provider. */
export const client = createClient({ baseUrl: 'https://api.test', interceptors: [versioned, translated] });

/** The team that the person has chosen. */
export const TeamContext = createContext('');

/** Sends nothing until it is pressed, then polls until the report is finished. */
export function ReportButton({ year }: { year: number }): ReactNode {
  const team = useContext(TeamContext);
  const { data, error, fetch } = useRequest<Report, number>({
    request: (year) => ({ url: '/teams/:team/reports/:year', params: { team, year } }),
    meta: { version: 2 },
    delay: 100,
    retry: { limit: 3, when: (error) => error.body?.code === 'BUSY', delay: (_error, attempt) => attempt * 500 },
    pollingInterval: ({ data, error }) => !error && !data?.finished && 2000,
    keepPreviousData: true,
  });
  return (
    <>
      <button type="button" onClick={() => fetch(year)}>
        Report
      </button>
      {data && <output>{data.rows} rows</output>}
      {error && <p role="alert">{error.message}</p>}
    </>
  );
}
