/** Gives screen readers a name for each input that Swagger UI leaves without one. */

/** The inputs that are not in a row for a parameter or a field. */
const NAMES = {
  ".servers select": "Server",
  ".examples-select select": "Example",
  ".body-param textarea, .opblock-section-request-body input": "Request body",
};

function findName(control: HTMLElement): string | undefined {
  const { paramName, propertyName, variable } =
    control.closest<HTMLElement>("[data-param-name], [data-property-name], [data-variable]")?.dataset ?? {};
  return paramName ?? propertyName ?? variable ?? Object.entries(NAMES).find(([where]) => control.matches(where))?.[1];
}

/** A ref that names the inputs in an element as they appear, and lets the keyboard reach its code blocks to scroll them. */
export function nameControls(root: HTMLElement | null): (() => void) | undefined {
  if (!root) return undefined;
  const nameAll = () => {
    for (const control of root.querySelectorAll<HTMLElement>(":is(input, select, textarea):not([aria-label])")) {
      const name = control.matches("[type=checkbox]") ? undefined : findName(control);
      if (name) control.ariaLabel = name;
    }
    for (const toggle of root.querySelectorAll<HTMLElement>(".model-box-control:not([aria-label])"))
      if (!toggle.textContent?.trim()) toggle.ariaLabel = "Schema";
    for (const code of root.querySelectorAll<HTMLElement>("pre:not([tabindex])")) code.tabIndex = 0;
  };
  const observer = new MutationObserver(nameAll);
  observer.observe(root, { childList: true, subtree: true });
  nameAll();
  return () => observer.disconnect();
}
