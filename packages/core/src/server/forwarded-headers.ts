import { isCredential } from '../records/credential-names';

const oneOf = (...names: string[]): RegExp => new RegExp(`^(${names.join('|')})$`);

/** About one connection, not about the message (RFC 9110, section 7.6.1). */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|http2-settings)$/;

const STAYS_DOWN = /* @__PURE__ */ oneOf(
  // `fetch` writes these for its own connection.
  'host|content-length|accept-encoding|expect',
  // These speak of the page and its visitor, and the upstream would believe them of the gateway.
  'origin|referer|sec-.*|access-control-.*|forwarded|x-forwarded-.*|x-real-ip',
  // These would change the method or the path after the allow list has been asked.
  'x-(http-)?method(-override)?|x-(original|rewrite)-(url|uri|method)',
);

const STAYS_UP = /* @__PURE__ */ oneOf(
  // These are about the gateway's login with the upstream.
  'set-cookie2?|www-authenticate|authentication-info',
  // A browser would apply these to the gateway's whole origin.
  'access-control-.*|alt-svc|strict-transport-security|clear-site-data|service-worker-allowed|nel|report-to',
);

/** The codings that `fetch` unpacks on every runtime. The gateway asks for no others. */
export const UNPACKED_CODINGS = 'gzip, deflate, br';
const UNPACKED = /^((x-)?gzip|deflate|br)(\s*,\s*((x-)?gzip|deflate|br))*$/i;

/** A shorter credential is no secret, and would be found in other headers by chance. */
const SHORTEST_SECRET = 8;

function endToEnd(headers: Headers, dropped: RegExp): [name: string, value: string][] {
  const listed = (headers.get('connection') ?? '').toLowerCase().split(/\s*,\s*/);
  return [...headers].filter(([given]) => {
    // CGI and its heirs read an underscore as a hyphen.
    const name = given.replaceAll('_', '-');
    return !listed.includes(given) && !isCredential(name) && !HOP_BY_HOP.test(name) && !dropped.test(name);
  });
}

/** The caller's headers that go up. */
export function headersGoingUp(headers: Headers): [name: string, value: string][] {
  return endToEnd(headers, STAYS_DOWN);
}

/** The credentials among the headers that were sent up, less a scheme such as `Bearer`. */
export function secretsIn(sent: Headers): string[] {
  return [...sent]
    .filter(([name]) => isCredential(name))
    .map(([, value]) => value.replace(/^\w+ /, ''))
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, encodeURIComponent(secret)]);
}

/** The upstream's headers that come down. `relocate` turns a URL of the upstream into one of the gateway. */
export function headersComingDown(upstream: Headers, secrets: string[], relocate: (url: string) => string): Headers {
  const headers = new Headers();
  for (const [name, value] of endToEnd(upstream, STAYS_UP)) {
    if (secrets.some((secret) => value.includes(secret))) continue;
    if (name === 'link')
      headers.set(
        name,
        value.replace(/<([^<>]*)>/g, (_, url) => `<${relocate(url)}>`),
      );
    else headers.set(name, /^(content-)?location$/.test(name) ? relocate(value) : value);
  }
  // The body is unpacked by now, but its headers still describe the packed bytes.
  if (UNPACKED.test(upstream.get('content-encoding') ?? '')) {
    for (const name of ['content-encoding', 'content-length', 'content-digest', 'content-md5']) headers.delete(name);
  }
  return headers;
}
