import { splitUrl } from '../http/url';

// Every piece matches to the end of the text when its closing mark is missing, so nothing is scanned twice.
const PIECE = /<([^>]*)>?|;\s*([^\s=;,<"]*)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;,]*)))?|"(?:[^"\\]|\\.)*"?|,/gs;

/** The first target of each relation in a Link header (RFC 8288). What is malformed is skipped. */
export function parseLinks(header: string): Map<string, string> {
  const links = new Map<string, string>();
  let target: string | undefined;
  let relations: string | undefined;
  const endLink = (): void => {
    for (const relation of relations?.toLowerCase().split(/\s+/) ?? []) {
      if (relation && target !== undefined && !links.has(relation)) links.set(relation, target);
    }
    target = relations = undefined;
  };
  for (const [piece, url, parameter, quoted, plain] of header.matchAll(PIECE)) {
    const name = parameter?.toLowerCase();
    if (url !== undefined || piece === ',') {
      endLink();
      target = url?.trim();
    } else if (name === 'rel') relations ??= quoted ?? plain ?? '';
    // A link with an anchor tells of some other resource.
    else if (name === 'anchor' && (quoted || plain)) target = undefined;
  }
  endLink();
  return links;
}

/** Where a link in the reply to `from` leads. Dot segments stay in it, for `fetch` to resolve. */
export function resolveLink(link: string, from: string): string {
  const [origin, path, search] = splitUrl(from);
  if (/^[a-z][a-z\d+.-]*:/i.test(link)) return link;
  if (link.startsWith('//')) return origin.split('/')[0] + link;
  if (link[0] === '/') return origin + link;
  if (link[0] === '?') return origin + path + link;
  if (!link || link[0] === '#') return origin + path + (search && `?${search}`);
  return origin + (path.slice(0, path.lastIndexOf('/') + 1) || '/') + link;
}
