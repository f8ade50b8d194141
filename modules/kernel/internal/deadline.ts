/** Nothing is wrong with the request, and it is worth trying again. */
export class Unavailable extends Error {
  override readonly name: string = 'Unavailable';
}

class TimedOut extends Unavailable {
  override readonly name = 'TimedOut';
}

/** Stops waiting for the work after a time. Stopping the work itself is up to `abandon`. */
export function withDeadline<T>(
  name: string,
  timeoutMs: number,
  work: Promise<T>,
  abandon?: () => void,
): Promise<T> {
  let timer: NodeJS.Timeout;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new TimedOut(`${name} took longer than ${timeoutMs} ms.`));
      abandon?.();
    }, timeoutMs);
  });
  return Promise.race([work, deadline]).finally(() => {
    clearTimeout(timer);
  });
}
