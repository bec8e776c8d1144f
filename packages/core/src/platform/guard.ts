/** Reports an error that has no caller to go to. It is logged, because an uncaught one would end a server. */
export function report(error: unknown): void {
  console.error(error);
}

/** Calls a user's function. If it throws or rejects, that is reported and stops nothing else. */
export function guard<Args extends unknown[], Value>(
  callback: ((...args: Args) => Value) | undefined,
  ...args: Args
): Value | undefined {
  try {
    const returned = callback?.(...args);
    if (returned instanceof Promise) returned.catch(report);
    return returned;
  } catch (error) {
    report(error);
    return undefined;
  }
}
