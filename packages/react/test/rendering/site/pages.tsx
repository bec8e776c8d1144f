import { RequestProvider, SuspenseFetch, useFetch } from '@roundtrip/react';
import { Suspense, useEffect } from 'react';

/** Shows `text`, and says so once it has been hydrated. */
function Line({ text }) {
  useEffect(() => {
    document.title += '+';
  }, []);
  return <p>{text}</p>;
}

function Rendered() {
  const first = useFetch('/first');
  const second = useFetch({ url: '/second', preventRequest: !first.data });
  return [first, second].map(({ data }) => data && <Line key={data} text={data} />);
}

/** The inner boundary may still be on its way when the outer one hydrates. */
function Streamed() {
  return (
    <Suspense fallback="…">
      <SuspenseFetch url="/first">
        {({ data }) => (
          <section>
            <Line text={data} />
            <Suspense fallback="…">
              <SuspenseFetch url="/second">{(inner) => <Line text={inner.data} />}</SuspenseFetch>
            </Suspense>
          </section>
        )}
      </SuspenseFetch>
    </Suspense>
  );
}

/** The page at `path`, for the server and the browser alike. */
export const pageAt = (path, client) => (
  <RequestProvider client={client} defaults={{ staleTime: 0 }}>
    <main>{path === '/streamed' ? <Streamed /> : <Rendered />}</main>
  </RequestProvider>
);
