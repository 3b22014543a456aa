import { useState } from "react";
import "./page-calculator.css";

/** Shows how many pages a list has for a page size that the reader chooses. */
export function PageCalculator({ total }: { total: number }) {
  const [size, setSize] = useState(15);
  return (
    <p className="page-calculator">
      <label>
        Page size{" "}
        <input type="range" min={1} max={100} value={size} onChange={(event) => setSize(event.target.valueAsNumber)} />
      </label>
      <output>
        {total} products at {size} a page take {Math.ceil(total / size)} requests.
      </output>
    </p>
  );
}
