/** The browser's storage, which may be forbidden or full. */

export class Shelf {
  /** Whether it has refused something. */
  isBroken = false;

  /** @template T @param {(storage: Storage) => T} use */
  #try(use) {
    try {
      return use(localStorage);
    } catch {
      this.isBroken = true;
      return undefined;
    }
  }

  /** @param {string} key */
  get(key) {
    return this.#try((storage) => storage.getItem(key));
  }

  /** @param {string} key @param {unknown} value is kept as JSON */
  set(key, value) {
    this.#try((storage) => storage.setItem(key, JSON.stringify(value)));
  }

  /** @param {string} key */
  remove(key) {
    this.#try((storage) => storage.removeItem(key));
  }

  keys() {
    return this.#try((storage) => Object.keys(storage)) ?? [];
  }
}
