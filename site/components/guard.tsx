/** The JSX runtime of compiled pages. It wraps each of the author's components, so that one that throws breaks only itself. */
import { type ElementType, type Key, Suspense } from "react";
import * as react from "react/jsx-runtime";
import { Boundary } from "../shell/boundary.tsx";
import { t } from "../shell/translate.ts";

const Failed = () => (
  <span className="component-error" role="note">
    {t("shell.componentFailed")}
  </span>
);

/** Makes a JSX runtime that puts an error boundary around each component, except the trusted ones. */
export function guardingRuntime(trusted: ElementType[]) {
  const guards = new WeakMap<object, ElementType>(trusted.map((type) => [type as object, type]));

  const guarded = (Type: ElementType): ElementType => {
    if (typeof Type !== "function" && (typeof Type !== "object" || Type === null)) return Type;
    let guard = guards.get(Type);
    if (!guard) {
      // Suspense is what lets prerendering skip a component that throws, and leave it to the browser.
      guard = (props: object) => (
        <Boundary fallback={<Failed />}>
          <Suspense>
            <Type {...props} />
          </Suspense>
        </Boundary>
      );
      guards.set(Type, guard);
    }
    return guard;
  };

  return {
    Fragment: react.Fragment,
    jsx: (type: ElementType, props: unknown, key?: Key) => react.jsx(guarded(type), props, key),
    jsxs: (type: ElementType, props: unknown, key?: Key) => react.jsxs(guarded(type), props, key),
  };
}
