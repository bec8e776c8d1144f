let utf8: TextDecoder | undefined;

/** The encoding of a body that starts with `bytes`: by its byte-order mark, else as declared, else UTF-8. */
export function charsetOf(bytes: Uint8Array, contentType: string): string {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero byte of its first character. Only plain text may hold a real one.
  if ((first === 0 || second === 0) && /json|utf-?16|^$/i.test(contentType)) return first ? 'utf-16le' : 'utf-16be';
  return /;\s*charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1]?.toLowerCase() ?? 'utf-8';
}

/** A decoder for `charset`. A name that means nothing, as servers do send, counts as none. */
export function decoderFor(charset: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(charset, { fatal });
  } catch {
    return new TextDecoder('utf-8', { fatal });
  }
}

/** Decodes a whole body. When `strict`, bytes that its charset does not allow throw, rather than become U+FFFD. */
export function decodeText(bytes: Uint8Array, contentType: string, strict: boolean): string {
  const charset = charsetOf(bytes, contentType);
  try {
    if (strict && charset === 'utf-8') {
      utf8 ??= decoderFor(charset, true);
      return utf8.decode(bytes);
    }
    // Node's one-shot path reads windows-1252 as ISO-8859-1, and so loses the euro sign; its streaming path is right.
    const decoder = decoderFor(charset, strict);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new SyntaxError(`the reply is not valid ${charset}: declare its charset, or use responseType 'blob'`);
  }
}
