/** The runtime of an author's compiled MDX pages. They do not bundle React: they use the site's copy. */
import type { ComponentType } from "react";
import * as React from "react";
import * as jsxRuntime from "react/jsx-runtime";
import * as ReactDom from "react-dom";
import { Callout, Card, Cards, Step, Steps } from "./blocks.tsx";
import { CodeBlock, Link, Picture } from "./elements.tsx";
import { guardingRuntime } from "./guard.tsx";
import { type Lookup, LookupContext } from "./lookup.ts";
import { Operation, OperationLink, SchemaTable } from "./reference.tsx";
import { Tab, Tabs } from "./tabs.tsx";

const BUILT_IN = { Callout, Tabs, Tab, Steps, Step, Cards, Card, OperationLink, Operation, SchemaTable };

/** The components that a page can use without importing them. */
export const BUILT_IN_NAMES = Object.keys(BUILT_IN);

const COMPONENTS = { ...BUILT_IN, a: Link, img: Picture, pre: CodeBlock };

const MODULES = {
  react: React,
  "react/jsx-runtime": jsxRuntime,
  "react-dom": ReactDom,
  "specsite/mdx": { useMDXComponents: () => COMPONENTS },
  "specsite/mdx/jsx-runtime": guardingRuntime(Object.values(COMPONENTS)),
};

/** Puts the shared modules where compiled pages look for them, and returns them by import name. */
export function shareModules(): Record<string, object> {
  return Object.assign(globalThis, { __specsiteModules: MODULES }).__specsiteModules;
}

/** Renders one of the author's compiled MDX pages. */
export const Prose = ({ content: Content, lookup }: { content: ComponentType; lookup: Lookup }) => (
  <LookupContext value={lookup}>
    <Content />
  </LookupContext>
);
