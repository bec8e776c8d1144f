import { DEV } from '../platform/development';

let utf8: TextDecoder | undefined;

/** The encoding of a body that starts with `bytes`: by its byte-order mark, else as declared, else UTF-8. */
export function charsetOf(bytes: Uint8Array, contentType: string): string {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, a zero byte in the first character shows UTF-16. Plain text is exempt, as it may hold a
  // real NUL.
  if ((first === 0 || second === 0) && /json|utf-?16|^$/i.test(contentType)) return first ? 'utf-16le' : 'utf-16be';
  return /;\s*charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1]?.toLowerCase() ?? 'utf-8';
}

/** A decoder for `charset`. An unknown name, which servers do send, falls back to UTF-8. */
export function decoderFor(charset: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(charset, { fatal });
  } catch {
    return new TextDecoder('utf-8', { fatal });
  }
}

function mayBeJson(bytes: Uint8Array, contentType: string): boolean {
  // 0x7b and 0x5b are `{` and `[`.
  const first = bytes.find((byte) => byte > 0x20);
  return /json/i.test(contentType) || first === 0x7b || first === 0x5b;
}

/** Decodes a whole body. When `strict`, bytes that its charset does not allow throw, rather than become U+FFFD. */
export function decodeText(bytes: Uint8Array, contentType: string, strict: boolean): string {
  const charset = charsetOf(bytes, contentType);
  const decoder = charset === 'utf-8' ? undefined : decoderFor(charset, strict);
  try {
    utf8 ??= decoderFor('utf-8', true);
    // Servlet containers label UTF-8 JSON as Latin-1, and real Latin-1 is almost never valid UTF-8.
    if (!decoder || (isLatin1(decoder) && mayBeJson(bytes, contentType))) return utf8.decode(bytes);
  } catch {
    // Not valid UTF-8, so fall through to the declared charset.
  }
  try {
    // Node's one-shot path reads windows-1252 as ISO-8859-1, and so loses the euro sign; its streaming path is right.
    const declared = decoder ?? decoderFor(charset, strict);
    return declared.decode(bytes, { stream: true }) + declared.decode();
  } catch {
    const advice = DEV ? ": declare its charset, or use responseType 'blob'" : '';
    throw new SyntaxError(`the reply is not valid ${charset}${advice}`);
  }
}

/** Whether `decoder` is that of ISO-8859-1, US-ASCII or windows-1252, which on the web are one encoding. */
export function isLatin1(decoder: TextDecoder): boolean {
  return decoder.encoding === 'windows-1252';
}
