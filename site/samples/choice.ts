/** The server and the example that the reader chose. The sample box and the console share them. No credential belongs here. */

export interface Choice {
  /** A server's URL with its variables filled in, such as `https://eu.example.com/v1`. It lasts from page to page. */
  server?: string;
  /** A key of the request body's `examples`. */
  example?: string;
}

let choice: Choice = {};
/** The path of the page on which the example was chosen. Another operation has other examples. */
let examplePage = "";
const listeners = new Set<() => void>();

/** The choice on this page. It is the same object until it changes, as `useSyncExternalStore` needs. */
export function readChoice(): Choice {
  if (choice.example !== undefined && examplePage !== location.pathname) choice = { server: choice.server };
  return choice;
}

function change(next: Choice): void {
  if (next.server === choice.server && next.example === choice.example) return;
  choice = next;
  for (const listener of listeners) listener();
}

/** Chooses the server that the samples call. */
export const chooseServer = (server: string | undefined): void => change({ ...readChoice(), server });

/** Chooses the example that this page's samples send. */
export function chooseExample(example: string | undefined): void {
  const before = readChoice();
  examplePage = location.pathname;
  change({ ...before, example });
}

/** Calls `listener` after each change. Returns the function that stops it. */
export function subscribeToChoice(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
