import { mergeHeaders } from '../http/headers';
import type { HeadersInput } from '../http/request';

// One parameter, from the start or a semicolon. A quoted value may hold semicolons; a bare one may hold spaces.
const PARAMETER = /(?:^|;)([^;=]*)=\s*(?:"((?:[^"\\]|\\.)*)|([^;]*))/gs;

/**
 * The file name in a reply's Content-Disposition header (RFC 6266), or `undefined` where it has none. It is never a
 * directory or a path, and holds no control character.
 */
export function filenameOf(headers: HeadersInput | undefined): string | undefined {
  const header = mergeHeaders(headers)['content-disposition'] ?? '';
  const values = new Map<string, string>();
  for (const [, given = '', quoted, bare = ''] of header.matchAll(PARAMETER)) {
    const name = given.trim().toLowerCase();
    if (!values.has(name)) values.set(name, quoted?.replace(/\\(.)/gs, '$1') ?? bare.trim());
  }
  const plain = values.get('filename') ?? '';
  // Many servers put UTF-8 here although the standard says Latin-1, and text in Latin-1 is next to never valid UTF-8.
  return baseName(decodeExtended(values.get('filename*') ?? '')) ?? baseName(decodeBytes(plain, 'utf-8') ?? plain);
}

/** The text of `charset'language'percent-encoded` (RFC 8187), or `undefined` where it is malformed. */
function decodeExtended(value: string): string | undefined {
  const [, charset, encoded] = /^([^']*)'[^']*'(.*)/s.exec(value) ?? [];
  const bytes = encoded?.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return bytes && decodeBytes(bytes, charset || 'utf-8');
}

/** Decodes a header's value, in which each character stands for one byte. */
function decodeBytes(bytes: string, charset: string): string | undefined {
  if (/[\u0100-\uffff]/.test(bytes)) return undefined;
  try {
    // React Native has no TextDecoder, and this covers nearly every name.
    if (/^utf-?8$/i.test(charset)) {
      return decodeURIComponent(bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
    }
    const decoder = new TextDecoder(charset, { fatal: true });
    const codes = Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
    return decoder.decode(codes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function baseName(path = ''): string | undefined {
  // Marks that turn the direction of text can disguise an extension.
  const visible = path.replace(/[^ -~\xa0-\u2029\u202f-\u2065\u206a-\uffff]/g, '');
  const last = visible.slice(Math.max(visible.lastIndexOf('/'), visible.lastIndexOf('\\')) + 1);
  // On Windows `C:name` is a path too.
  const name = last.replace(/^(?:\s*[a-z]:)+/i, '').trim();
  return /^(\.*|~)$/.test(name) ? undefined : name;
}
