// Each pattern is tried on a name's words, with spaces between them: `x-bypass-waf` holds no `passw`.

/** A name that contains one of these is a credential, in a header and in data alike. */
const ANYWHERE =
  /cookie|authorization|secret(?!ar)|passw|pass w(or)?d|credential|jwt|[cx] ?srf|(api|access|private|subscription|signing|encryption) ?key/;
// Not every token is a credential: lists page by `x-next-page-token` and the like.
const IN_HEADERS = /auth(?!ors?\b)|session|^(?!.*(next|prev|page|continuation|cursor|sync|idempoten|\block)).*token/;
// What is stored lasts, so there a doubt is enough: any token, a signature, and the keys of further services.
const IN_STORED_REQUESTS = /token|signature|(app|functions) ?key/;
// In data, `author` and `sessionTitle` are ordinary fields, while a form's `cardNumber` and `pin` are secret.
const IN_DATA = /token|signature|pass ?(phrase|code)|session ?(id|key)|sess ?id|card ?number|code ?verifier/;
const WORDS_IN_DATA = /\b(auth|bearer|cvc|cvv|otp|pass|pin|pwd|sid|sig)\b|\bsession$/;

/** `'x-api-key'`, `'xApiKey'` and `'X_API_KEY'` are all `'x api key'`. */
function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim();
}

/** Whether a header or query parameter with this name holds a credential, and so must not be passed on. */
export function isCredential(name: string): boolean {
  const words = wordsOf(name);
  return ANYWHERE.test(words) || IN_HEADERS.test(words);
}

/** Whether a request header with this name must not be stored. It is so for every name that `isCredential` knows. */
export function mayBeCredential(name: string): boolean {
  return isCredential(name) || IN_STORED_REQUESTS.test(wordsOf(name));
}

/** Whether the value of a field with this name must not be shown to whoever looks at a screen or a log. */
export function isSecret(name: string): boolean {
  const words = wordsOf(name);
  return ANYWHERE.test(words) || IN_DATA.test(words) || WORDS_IN_DATA.test(words);
}
