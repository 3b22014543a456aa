import type { ReactNode } from "react";
import type { DriverId } from "../data/drivers.ts";
import type { PageData, SiteData } from "../data/page.ts";
import { Icon } from "./icon.tsx";
import { nameDriver } from "./name-driver.ts";
import { navigate } from "./router.ts";
import { t } from "./translate.ts";
import { findApiAndVersion, findDefaultVersion, switchVersion } from "./versions.ts";

interface SelectorProps<T> {
  name: string;
  value: string;
  options: T[];
  describe(option: T): [value: string, label: string];
  onChoose(option: T): void;
}

function Selector<T>({ name, value, options, describe, onChoose }: SelectorProps<T>) {
  const [only] = options;
  if (only !== undefined && options.length === 1)
    return (
      <span className="selector selector-label">
        <span>{name}</span> <b>{describe(only)[1]}</b>
      </span>
    );
  return (
    <span className="selector">
      <span aria-hidden="true">{name}</span>
      <select aria-label={name} value={value} onChange={(event) => onChoose(options[event.target.selectedIndex] as T)}>
        {options.map(describe).map(([id, label]) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    </span>
  );
}

/** The links that config puts in the header. A phone shows them in the menu. */
export const SiteLinks = ({ site }: { site: SiteData }) => (
  <div className="site-links">
    {site.links.map(({ label, href }) => (
      <a key={label + href} href={href}>
        {label}
      </a>
    ))}
  </div>
);

/** The logo, or one for each theme if they differ. */
const Logo = ({ light, dark }: NonNullable<SiteData["logo"]>) =>
  light === dark ? (
    <img className="logo-light logo-dark" src={light} alt="" />
  ) : (
    <>
      <img className="logo-light" src={light} alt="" />
      <img className="logo-dark" src={dark} alt="" />
    </>
  );

interface HeaderProps {
  site: SiteData;
  page: PageData;
  ui: DriverId;
  menuOpen: boolean;
  search: ReactNode;
  onUi(id: DriverId): void;
  onTheme(): void;
  onMenu(): void;
}

/** The bar at the top: the site's name, its links and the reader's choices. */
export function Header({ site, page, ui, menuOpen, search, onUi, onTheme, onMenu }: HeaderProps) {
  const { api, version } = findApiAndVersion(site, page);
  return (
    <header className="header">
      <button
        type="button"
        className="icon-button menu-button"
        aria-label={t("shell.menu")}
        aria-expanded={menuOpen}
        onClick={onMenu}
      >
        <Icon name="menu" />
      </button>
      <a className="brand" href={version.url}>
        {site.logo && <Logo {...site.logo} />}
        <span>{site.title}</span>
      </a>
      <SiteLinks site={site} />
      {search}
      <div className="selectors">
        {site.apis.length > 1 && (
          <Selector
            name={t("shell.api")}
            value={api.id}
            options={site.apis}
            describe={({ id, title }) => [id, title]}
            onChoose={(next) => navigate(findDefaultVersion(next).url)}
          />
        )}
        <Selector
          name={t("shell.version")}
          value={version.id}
          options={api.versions}
          describe={({ id, label }) => [id, label]}
          onChoose={(next) => switchVersion(page, next)}
        />
        <Selector
          name={t("shell.ui")}
          value={ui}
          options={site.ui.drivers}
          describe={(id) => [id, nameDriver(id)]}
          onChoose={onUi}
        />
      </div>
      <button type="button" className="icon-button theme-button" aria-label={t("shell.theme")} onClick={onTheme}>
        <Icon name="sun" />
        <Icon name="moon" />
      </button>
    </header>
  );
}
