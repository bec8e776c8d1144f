import { share } from '../cache/share';
import type { RequestError, Subject } from '../http/error';
import { type GetPage, type ParsedPage, parsePage } from './page';

/** Reads the page in one reply again and again, as renders ask for it. What has not changed keeps its identity. */
export class PageReader {
  /** The last page that could be read. */
  page: ParsedPage | undefined;
  /** Why the present reply could not. */
  error: RequestError | undefined;
  #inputs: unknown[] = [];

  read(subject: Subject, reply: Parameters<typeof parsePage>[1], getPage: GetPage | undefined): this {
    const inputs = [subject.url, reply.data, reply.headers, getPage];
    if (inputs.every((input, at) => input === this.#inputs[at])) return this;
    this.#inputs = inputs;
    try {
      this.page = share(this.page, parsePage(subject, reply, getPage));
      this.error = undefined;
    } catch (thrown) {
      const error = thrown as RequestError;
      if (error.message !== this.error?.message) this.error = error;
    }
    return this;
  }
}
