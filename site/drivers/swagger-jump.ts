/** Opens and scrolls to an operation or a tag in Swagger UI's classic layout, which draws a long list only in part. */
import { useEffect } from "react";
import { JUMP_EVENT, type Jump } from "../links/jump.ts";
import type { ImmutableMap, System } from "./swagger-system.ts";

interface Layout {
  layoutActions: { show(key: string[], isShown: boolean): void; scrollToVirtualizedOperation(key: string[]): void };
  fn: { opId(operation: unknown, path: string, method: string): string };
}

/** Swagger UI's key for an operation or a tag. With dashes between its parts, it is also the element's id. */
function findKey(system: System & Layout, { operation, tag }: Jump): string[] | undefined {
  if (!operation) return tag === undefined ? undefined : ["operations-tag", tag];
  const { path, method } = operation;
  const written = (system.specSelectors.specJson().getIn(["paths", path, method]) as ImmutableMap | undefined)?.toJS();
  if (!written) return undefined;
  const id = written.__originalOperationId ?? written.operationId ?? system.fn.opId(written, path, method);
  return ["operations", (written.tags as string[] | undefined)?.[0] ?? "default", String(id)];
}

async function jump({ layoutActions }: Layout, key: string[]): Promise<void> {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
  const id = CSS.escape(key.map((part) => part.trim().replace(/\s|%20/g, "_")).join("-"));
  const findElement = () => document.querySelector(`.swagger-ui :is(#${id}, #${CSS.escape(id)})`);
  layoutActions.show(["operations-tag", key[1] ?? ""], true);
  layoutActions.show(key, true);
  await pause();
  if (!findElement()) layoutActions.scrollToVirtualizedOperation(key);
  // The operation grows once its refs are resolved, and only then may the page be long enough to bring it to the top.
  for (let turn = 0; turn < 6; turn++) {
    findElement()?.scrollIntoView();
    await pause();
  }
}

/** Answers the site's requests to show a part of the classic layout. */
export function useJumps(given: System): void {
  useEffect(() => {
    const system = given as System & Layout;
    const listener = (event: Event) => {
      const key = system.specsite.view.kind === "all" && findKey(system, (event as CustomEvent<Jump>).detail);
      if (!key) return;
      event.preventDefault();
      void jump(system, key);
    };
    addEventListener(JUMP_EVENT, listener);
    return () => removeEventListener(JUMP_EVENT, listener);
  }, [given]);
}
