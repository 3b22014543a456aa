/** Plays back to React what a reader entered or clicked before it was there. */
import type { EarlyEvent } from "../data/early-input.ts";

/** A click on these has had its effect already, or comes again as an event of the control itself. */
const NATIVE = "a[href], summary, label, select, textarea, input:not([type=button], [type=reset]), [data-copy]";

const isTickable = (target: Element): target is HTMLInputElement => target.matches("[type=checkbox], [type=radio]");

function enterValue(target: Element, value: string | undefined): void {
  const isTyped =
    target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type !== "file");
  if (isTyped) {
    // React ignores an event unless the value differs from the last that was assigned, and does not see the prototype's setter.
    target.value = `${value} `;
    Reflect.set(Object.getPrototypeOf(target), "value", value, target);
  } else if (target instanceof HTMLSelectElement && !target.multiple) target.value = value ?? "";
  for (const type of ["input", "change"]) target.dispatchEvent(new Event(type, { bubbles: true }));
}

function replay([event, value, checked]: EarlyEvent, target: Element): void {
  if (event instanceof KeyboardEvent) {
    if (target.role === "tab") target.dispatchEvent(new KeyboardEvent(event.type, event));
  } else if (event.type === "submit") (target as HTMLFormElement).requestSubmit();
  else if (event.type === "click") {
    // A button that submitted its form is played back as that submission.
    const button = target.closest("button");
    if (target.closest(NATIVE) || (button?.form && button.type === "submit")) return;
    target.dispatchEvent(new MouseEvent("click", event));
  } else if (isTickable(target)) {
    target.checked = !checked;
    target.click();
  } else enterValue(target, value);
}

/** Plays events back in order, and lets React render after each. */
export async function replayEarlyEvents(events: EarlyEvent[]): Promise<void> {
  // Setting a value moves the caret, and the reader may be in the middle of a word.
  const focused = document.activeElement as HTMLInputElement | null;
  const [start, end = null] = [focused?.selectionStart, focused?.selectionEnd];
  for (const early of events) {
    const target = early[0].target as Element;
    // React hydrates each of the author's components when it is idle, or at once for a pointer event. This one does nothing else.
    target.dispatchEvent(new Event("pointercancel", { bubbles: true }));
    if (target.isConnected) replay(early, target);
    await Promise.resolve();
  }
  if (events.length > 0 && typeof start === "number") focused?.setSelectionRange(start, end);
}
