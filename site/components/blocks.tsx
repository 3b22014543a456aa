/** The built-in components that only lay text out. */
import type { ReactNode } from "react";
import { t } from "../shell/translate.ts";
import { Link } from "./elements.tsx";

interface BlockProps {
  title?: string;
  children?: ReactNode;
}

const TONES: Record<string, string> = { info: "note", danger: "caution", error: "caution" };

const TYPES = ["note", "tip", "important", "warning", "caution", "info", "danger", "error"] as const;

function wordType(type: string): string {
  const known = TYPES.find((each) => each === type);
  return known ? t(`shell.callout.${known}`) : type.charAt(0).toUpperCase() + type.slice(1);
}

/** A boxed remark: `note`, `tip`, `important`, `warning` or `caution`. */
export function Callout({ type = "note", title, children }: BlockProps & { type?: string }) {
  return (
    <blockquote className={`callout callout-${TONES[type] ?? type}`}>
      <p className="callout-title">
        <strong>{title ?? wordType(type)}</strong>
      </p>
      {children}
    </blockquote>
  );
}

/** Numbers a Markdown list, or a run of `Step`s, as the steps of a procedure. */
export const Steps = ({ children }: BlockProps) => <div className="steps">{children}</div>;

/** One step inside `Steps`. */
export const Step = ({ title, children }: BlockProps) => (
  <div className="step">
    {title && (
      <p>
        <strong>{title}</strong>
      </p>
    )}
    {children}
  </div>
);

/** A grid of `Card`s. */
export const Cards = ({ children }: BlockProps) => <div className="cards">{children}</div>;

/** A box with a title. With `href`, the whole box is a link. */
export const Card = ({ title, href, children }: BlockProps & { href?: string }) => (
  <div className="card">
    <strong>{href ? <Link href={href}>{title}</Link> : title}</strong> <div>{children}</div>
  </div>
);
