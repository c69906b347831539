// Changes reach the server one at a time and in order, while the teacher goes on.

/** @type {Promise<unknown>} */
let last = Promise.resolve();
let waiting = 0;

/**
 * With none before it, it starts at once, and so also from a tab that is closing.
 * @template T
 * @param {() => Promise<T>} save
 */
export function inTurn(save) {
  const saved = waiting++ === 0 ? save() : last.then(save);
  last = saved.catch(() => {}).then(() => waiting--);
  return saved;
}

export const allSaved = () => last;

// The one in hand outlives the tab, but those behind it would not.
addEventListener("beforeunload", (event) => {
  if (waiting > 1) event.preventDefault();
});
