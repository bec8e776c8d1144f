import { createClient } from '@roundtrip/core';
import { Hono } from 'hono';
import { getCookie } from 'hono/cookie';
import { NONCE, secureHeaders } from 'hono/secure-headers';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { TEAM_COOKIE } from '../api/model';
import { Card } from '../components/card';
import { Shell } from '../components/shell';
import { pageAt } from '../site-map';
import { documentEnd, documentStart, entryScript } from './document';
import { renderPage, streamPage } from './render';
import { SourceView } from './source-view';

const SELF = ["'self'"];
const strictPolicy = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: [...SELF, NONCE],
    styleSrc: SELF,
    fontSrc: SELF,
    imgSrc: SELF,
    connectSrc: SELF,
    baseUri: ["'none'"],
    formAction: SELF,
  },
});

/** Every page of the site. `origin` gives this server's own address, which is known once it listens. */
export function pageRoutes(origin: () => string): Hono {
  return new Hono()
    .get('/favicon.ico', (c) => c.body(null, 204))
    .get('*', (c, next) => {
      const { path } = c.req;
      const page = pageAt(path);
      if (!page) return c.html(staticPage(path), 404);
      const source = <SourceView file={page.source} />;
      if (c.req.query('source') !== undefined) return c.html(staticPage(path, source));

      switch (page.kind) {
        case 'app':
          return c.html(documentStart(path) + documentEnd(entryScript('app')));
        case 'plain':
          return c.html(staticPage(path, undefined, entryScript('plain')));
        case 'static':
          return c.html(staticPage(path, <Command origin={origin()}>{source}</Command>));
        case 'hydrated':
          return next();
      }
    })
    .get('*', strictPolicy, async (c) => {
      const { path } = c.req;
      // One client for each page request, so that one visitor's data cannot reach another.
      const client = createClient({
        baseUrl: `${origin()}/api`,
        scope: getCookie(c, TEAM_COOKIE),
        headers: { cookie: c.req.header('cookie') },
      });
      const body =
        path === '/streamed' ? streamPage(client, path, c.get('secureHeadersNonce')) : await renderPage(client, path);
      return c.body(body, 200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'private, no-store' });
    });
}

function staticPage(path: string, source?: ReactNode, scripts?: string): string {
  const markup = renderToStaticMarkup(
    <Shell path={path} showsSource={source !== undefined}>
      {source}
    </Shell>,
  );
  return documentStart(path) + markup + documentEnd(scripts);
}

function Command({ origin, children }: { origin: string; children: ReactNode }): ReactNode {
  return (
    <>
      <Card title="Run it from the root of the repository">
        <pre>node apps/demo/dist/server/report.js {origin}</pre>
      </Card>
      {children}
    </>
  );
}
