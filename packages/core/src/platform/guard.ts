/** Reports an error that has no caller to go to. It is logged, because an uncaught one would end a server. */
export function report(error: unknown): void {
  console.error(error);
}

/** Calls a user's listener or callback. If it throws or rejects, that is reported and stops nothing else. */
export function guard<Args extends unknown[]>(callback: ((...args: Args) => unknown) | undefined, ...args: Args): void {
  try {
    const returned = callback?.(...args);
    if (returned instanceof Promise) returned.catch(report);
  } catch (error) {
    report(error);
  }
}
