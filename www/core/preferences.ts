// The few choices that the app and the guide keep in `localStorage`.

type Preference = 'theme' | 'aspect' | 'public-address';

/** Merely naming `localStorage` throws where storage is forbidden. A choice then lasts for this visit. */
function inStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const readPreference = (name: Preference): string | undefined =>
  inStorage((storage) => storage.getItem(`walkbox-${name}`)) ?? undefined;

/** Without a value, the choice is forgotten. */
export function writePreference(name: Preference, value: string | undefined): void {
  const key = `walkbox-${name}`;
  inStorage((storage) => (value === undefined ? storage.removeItem(key) : storage.setItem(key, value)));
}
