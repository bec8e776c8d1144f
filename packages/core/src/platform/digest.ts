/** A 64-bit fingerprint. It stands in a key for what must not be stored or shown, such as a token. */
export function digest(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let index = 0; index < text.length; index++) {
    // Each half is stirred into the other, so that a change anywhere reaches all 64 bits.
    low = Math.imul(low ^ text.charCodeAt(index), 0x9e3779b1) ^ (high >>> 15);
    high = Math.imul(high ^ (low >>> 13), 0x85ebca6b) + low;
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
}
