/** Follows an address that was made for another tool, such as `/#operation/listPets`. */
import { decodeHash } from "../data/hash.ts";
import { createLinkFinder, type Destination, LINK_TARGETS, type LinkTargets } from "../data/old-links.ts";
import { cacheRecent, fetchOwn } from "../shell/page-source.ts";
import { JUMP_EVENT, type Jump } from "./jump.ts";

const fetchTargets = cacheRecent(2, async (versionUrl) => {
  const targets: LinkTargets = await (await fetchOwn(versionUrl + LINK_TARGETS)).json();
  return { targets, find: createLinkFinder(targets) };
});

/** The page of a version that a hash stands for. */
export const findBookmark = async (hash: string, versionUrl: string): Promise<Destination | undefined> =>
  (await fetchTargets(versionUrl)).find(hash);

/** Redoc's sections have its own hashes as ids, so the one to show is the one that leads to the same place. */
function findRedocSection(slot: Element, hash: string, find: (hash: string) => Destination | undefined) {
  const sections = [...slot.querySelectorAll<HTMLElement>("[data-section-id]")];
  const wanted = find(hash);
  const leadsThere = (id: string | undefined) => (section: HTMLElement) => {
    const found = find(section.dataset.sectionId ?? "");
    return found !== undefined && found.route === wanted?.route && found.id === id;
  };
  return (
    sections.find(({ dataset }) => dataset.sectionId === decodeHash(hash)) ??
    sections.find(leadsThere(wanted?.id)) ??
    sections.find(leadsThere(undefined))
  );
}

/** Scrolls the classic layout of `/all/` to what a hash names. Gives its page, if the layout does not show it. */
export async function jumpWithinAll(slot: Element, hash: string, versionUrl: string): Promise<Destination | undefined> {
  const { targets, find } = await fetchTargets(versionUrl);
  const found = find(hash);
  const isThere = ({ route }: { route: string }) => route === found?.route;
  const heading = targets.anchors.find((anchor) => isThere(anchor) && anchor.id === found?.id);
  const shown =
    findRedocSection(slot, hash, find) ??
    [...slot.querySelectorAll(":is(h1, h2, h3, h4)")].find(({ textContent }) =>
      heading?.names.includes(textContent ?? ""),
    ) ??
    [...slot.querySelectorAll(".operation-list a")].find(
      (link) => link.getAttribute("href") === versionUrl + found?.route,
    );
  if (shown) return void shown.scrollIntoView();
  const detail: Jump = { operation: targets.operations.find(isThere), tag: targets.tags.find(isThere)?.names[0] };
  const isTaken = !dispatchEvent(new CustomEvent(JUMP_EVENT, { detail, cancelable: true }));
  return isTaken || (found?.route === "" && !found.id) ? undefined : found;
}
