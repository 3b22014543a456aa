/** The Swagger UI plugin that takes the focus where the reader needs it: to the console, and in and out of Authorize. */
import { useContext, useEffect, useEffectEvent } from "react";
import { InPanel } from "../try-it/in-panel.ts";
import { subscribeToStart } from "../try-it/start.ts";
import { type Wrapping, wrapWith } from "./swagger-inputs.tsx";

function focusConsole(): void {
  const part = document.querySelector(".slot .swagger-part");
  part?.scrollIntoView({ block: "start" });
  const controls = part?.querySelectorAll<HTMLElement>(":is(select, input, textarea, .authorize, .execute):enabled");
  [...(controls ?? [])].find((control) => control.offsetParent)?.focus({ preventScroll: true });
}

/** Has the page's "Try it" link press Swagger UI's own button. */
function TryItOutButton({ Original, props }: Wrapping<{ enabled: boolean; onTryoutClick(): void }>) {
  const isInPanel = useContext(InPanel);
  const start = useEffectEvent(() => {
    if (!props.enabled) props.onTryoutClick();
    requestAnimationFrame(focusConsole);
  });
  useEffect(() => (isInPanel ? undefined : subscribeToStart(() => start())), [isInPanel]);
  return <Original {...props} />;
}

function showDialog(dialog: HTMLDialogElement): () => void {
  // Swagger UI closes its box on Escape. The browser would then close the next dialog too, which is the panel.
  const keepOthersOpen = (event: KeyboardEvent) => event.key === "Escape" && event.preventDefault();
  addEventListener("keydown", keepOthersOpen, true);
  dialog.showModal();
  dialog.querySelector("input")?.focus();
  return () => {
    removeEventListener("keydown", keepOthersOpen, true);
    dialog.close();
  };
}

/** Swagger UI's box is no dialog, so the focus would wander behind it and be lost when it closes. */
const AuthorizationPopup = ({ Original, system, props }: Wrapping<unknown>) => (
  <dialog
    ref={showDialog}
    className="authorize-dialog"
    aria-label="Available authorizations"
    onCancel={() => system.authActions.showDefinitions(false)}
  >
    <Original {...props} />
  </dialog>
);

/** The plugin. */
export const focusPlugin = () => ({
  wrapComponents: { TryItOutButton: wrapWith(TryItOutButton), authorizationPopup: wrapWith(AuthorizationPopup) },
});
