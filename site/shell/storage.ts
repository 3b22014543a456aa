/** Web storage that does nothing where the browser forbids it, as in a third-party frame. */
const guarded = (storage: () => Storage) => ({
  get(key: string): string | null {
    try {
      return storage().getItem(key);
    } catch {
      return null;
    }
  },
  set(key: string, value: string): void {
    try {
      storage().setItem(key, value);
    } catch {
      // The choice then lasts only as long as the page.
    }
  },
});

/** Kept between visits. */
export const lasting = guarded(() => localStorage);

/** Kept for this tab only. */
export const thisTab = guarded(() => sessionStorage);
