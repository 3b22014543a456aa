/** Carries a press of "Try it" to the Swagger UI driver, which may still be loading. */

let isPending = false;
let start: (() => void) | undefined;

/** Starts try-it in the page's Swagger UI, now or once it is drawn. Returns the function that takes the request back. */
export function requestStart(): () => void {
  isPending = !start;
  start?.();
  return () => {
    isPending = false;
  };
}

/** Calls `listener` for each press, and for one that came before. Returns the function that stops it. */
export function subscribeToStart(listener: () => void): () => void {
  start = listener;
  if (isPending) requestStart();
  return () => {
    start = undefined;
  };
}
