import { useCallback, useEffect, useState } from "react";
import { type DriverId, STORAGE_KEYS } from "../data/drivers.ts";
import type { SiteData } from "../data/page.ts";
import type { Theme } from "../drivers/driver.ts";
import { setParameter, type Visit } from "./router.ts";
import { acrossVisits } from "./storage.ts";

function chosenUi({ ui }: SiteData): DriverId {
  const wishes = [new URLSearchParams(location.search).get("ui"), acrossVisits.get(STORAGE_KEYS.ui)];
  return wishes.map((wish) => ui.drivers.find((id) => id === wish)).find(Boolean) ?? ui.default;
}

/** The driver to show: from `?ui=`, else the reader's last choice, else the config. Undefined until hydration. */
export function useUi(visit: Visit): [DriverId | undefined, (id: DriverId) => void] {
  const [started, setStarted] = useState(0);
  useEffect(() => setStarted(1), []);
  const choose = useCallback((id: DriverId) => {
    acrossVisits.set(STORAGE_KEYS.ui, id);
    setParameter("ui", id);
    setStarted((count) => count + 1);
  }, []);
  return [started ? chosenUi(visit.site) : undefined, choose];
}

function applyTheme(theme: Theme): Theme {
  document.documentElement.dataset.theme = theme;
  // Swagger UI's own dark styles apply only under this class.
  document.documentElement.classList.toggle("dark-mode", theme === "dark");
  return theme;
}

/** The theme: the reader's choice, else the system's. The page's head has applied it before the first paint. */
export function useTheme(): [Theme, () => void] {
  const [theme, setTheme] = useState<Theme>("light");
  useEffect(() => {
    setTheme(applyTheme(document.documentElement.dataset.theme === "dark" ? "dark" : "light"));
    const system = matchMedia("(prefers-color-scheme: dark)");
    const follow = () =>
      acrossVisits.get(STORAGE_KEYS.theme) ?? setTheme(applyTheme(system.matches ? "dark" : "light"));
    system.addEventListener("change", follow);
    return () => system.removeEventListener("change", follow);
  }, []);
  const toggle = () => {
    const next = applyTheme(theme === "dark" ? "light" : "dark");
    acrossVisits.set(STORAGE_KEYS.theme, next);
    setTheme(next);
  };
  return [theme, toggle];
}
