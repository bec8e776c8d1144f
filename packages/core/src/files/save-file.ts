import { RequestError } from '../http/error';
import { kindOf } from '../platform/content';
import { after } from '../platform/timers';

/** A browser may read the link some time after the click, and tells nobody when it has. */
const LINK_LIFETIME = 60_000;

/**
 * Hands a Blob to the person as a download. It needs a page.
 *
 * @param name What the browser offers to call it. Default: a File's own name, else `'download'`.
 */
export function saveFile(blob: Blob, name?: string): void {
  if (typeof document === 'undefined') {
    throw new RequestError('saveFile needs a page: elsewhere, write the Blob to a file yourself', { kind: 'usage' });
  }
  if (!/^(Blob|File)$/.test(kindOf(blob)) && !(blob instanceof Blob)) {
    throw new RequestError("saveFile takes a Blob: ask for the file with responseType 'blob'", { kind: 'usage' });
  }
  const url = URL.createObjectURL(blob);
  const link = document.createElement('a');
  link.href = url;
  link.download = name || (blob as File).name || 'download';
  // The link stays out of the page, so that no router takes the click for a navigation.
  link.click();
  after(LINK_LIFETIME, () => URL.revokeObjectURL(url), true);
}
