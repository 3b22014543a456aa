/** The Swagger UI plugin that leaves examples to the page's sample column, and writes code in the site's own style. */
import { type ReactNode, useMemo } from "react";
import { splitCode } from "../data/code-tokens.ts";
import { type Wrapping, wrapWith } from "./swagger-inputs.tsx";

/** Colouring a larger answer from a server would hold up the page. */
const MOST_COLOURED = 200_000;

function Code({ props }: Wrapping<{ language?: string; className?: string; children?: ReactNode }>) {
  const text = String(props.children ?? "");
  const language = props.language || (/^\s*</.test(text) ? "xml" : /^\s*[[{]/.test(text) ? "json" : "text");
  const tokens = splitCode(text, text.length > MOST_COLOURED ? "text" : language);
  return (
    <pre className={`${props.className ?? ""} code ${language}`}>
      {/* biome-ignore lint/suspicious/noArrayIndexKey: the parts of a text have no identity but their place */}
      <code>{tokens.map(([part, Tag], index) => (Tag ? <Tag key={index}>{part}</Tag> : part))}</code>
    </pre>
  );
}

/** A body's schema without its example. The layout for the whole API has no sample column, so it keeps both. */
function ModelExample({ Original, system, props }: Wrapping<{ schema?: unknown; includeWriteOnly?: boolean }>) {
  if (system.specsite.view.kind === "all") return <Original {...props} />;
  // At Swagger UI's depth of 1, a field's type and description are folded away. A request's are worth their room.
  const depth = Math.max(Number(system.getConfigs().defaultModelExpandDepth), props.includeWriteOnly ? 2 : 0);
  const getConfigs = () => ({ ...system.getConfigs(), defaultModelRendering: "model", defaultModelExpandDepth: depth });
  return props.schema ? <Original {...props} example={null} getConfigs={getConfigs} /> : null;
}

/** Outside the layout for the whole API, a response's example is never shown, so it is not made. */
function Response({ Original, system, props }: Wrapping<{ fn?: object }>) {
  const fn = useMemo(() => ({ ...props.fn, getSampleSchema: () => null }), [props.fn]);
  return <Original {...props} fn={system.specsite.view.kind === "all" ? props.fn : fn} />;
}

/** A menu of one media type is a label. The menu stays mounted, since it is what tells Swagger UI the type. */
function ContentType({ Original, props }: Wrapping<{ contentTypes?: { size: number; first(): string } }>) {
  if (props.contentTypes?.size !== 1) return <Original {...props} />;
  return (
    <>
      <span className="only-media-type">{props.contentTypes.first()}</span>
      <div hidden>
        <Original {...props} />
      </div>
    </>
  );
}

/** While try-it is on, a request body's example is its editor, which must stay. */
const EditorOrModel = ({ Original, system, props }: Wrapping<{ schema?: unknown; isExecute?: boolean }>) =>
  props.isExecute ? <Original {...props} /> : <ModelExample Original={Original} system={system} props={props} />;

/** The plugin. */
export const codePlugin = () => ({
  wrapComponents: {
    SyntaxHighlighter: wrapWith(Code),
    modelExample: wrapWith(EditorOrModel),
    response: wrapWith(Response),
    contentType: wrapWith(ContentType),
  },
});
