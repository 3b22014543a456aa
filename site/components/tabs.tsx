import { Children, isValidElement, type KeyboardEvent, type ReactNode, useId, useState } from "react";

interface TabProps {
  label: string;
  children?: ReactNode;
}

/** One panel of `Tabs`. */
export const Tab = ({ children }: TabProps) => children;

/** Panels of which one shows at a time. All are in the page, so they can be read without JavaScript. */
export function Tabs({ children }: { children?: ReactNode }) {
  const tabs = Children.toArray(children).filter((child) => isValidElement<TabProps>(child));
  const [chosen, choose] = useState(0);
  const id = useId();

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const wanted = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const index = (wanted + tabs.length) % tabs.length;
    choose(index);
    event.currentTarget.querySelectorAll("button")[index]?.focus();
  };

  return (
    <div className="tabs">
      <div role="tablist" onKeyDown={onKeyDown}>
        {tabs.map((tab, index) => (
          <button
            key={tab.key}
            type="button"
            role="tab"
            id={`${id}tab${index}`}
            aria-controls={`${id}panel${index}`}
            aria-selected={index === chosen}
            tabIndex={index === chosen ? 0 : -1}
            onClick={() => choose(index)}
          >
            {tab.props.label}
          </button>
        ))}
      </div>
      {tabs.map((tab, index) => (
        <div
          key={tab.key}
          role="tabpanel"
          id={`${id}panel${index}`}
          aria-labelledby={`${id}tab${index}`}
          data-chosen={index === chosen}
        >
          <p className="tab-label">
            <strong>{tab.props.label}</strong>
          </p>
          {tab}
        </div>
      ))}
    </div>
  );
}
