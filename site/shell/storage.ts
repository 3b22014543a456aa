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
      // Storage is forbidden or full, so the value is not saved.
    }
  },
});

/** `localStorage`, for values kept between visits. */
export const acrossVisits = guarded(() => localStorage);

/** `sessionStorage`, for values kept for this tab only. */
export const thisTab = guarded(() => sessionStorage);
