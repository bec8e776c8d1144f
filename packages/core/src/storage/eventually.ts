// Web Storage answers at once. Going on at once too spares a promise for each step and a timer for each read, which
// together cost more than the storage does.

/** A value, or a promise of it if the storage is async. A function that returns one may throw as well as reject. */
export type Eventually<Value> = Value | Promise<Value>;

/** Whether `value` has yet to come. Any thenable counts, since a storage may use promises of its own. */
export function isPending<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof value === 'object' && typeof (value as Partial<PromiseLike<Value>> | null)?.then === 'function';
}

/** Calls `next` with `value`: now if it is there, and else when it comes. */
export function andThen<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> {
  return isPending<Value>(value) ? (value as Promise<Value>).then(next) : next(value);
}

/** What `attempt` gives, or what `recover` does if that throws or rejects. */
export function orElse<Value>(
  attempt: () => Eventually<Value>,
  recover: (error: unknown) => Eventually<Value>,
): Eventually<Value> {
  try {
    const value = attempt();
    return isPending<Value>(value) ? (value as Promise<Value>).catch(recover) : value;
  } catch (error) {
    return recover(error);
  }
}
