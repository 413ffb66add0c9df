/** A first state, with whatever was saved in place of its defaults. */
export function withSaved(defaults, key, storage = localStorage) {
  try {
    return { ...defaults, ...JSON.parse(storage.getItem(key) ?? '{}') }
  } catch {
    return defaults
  }
}

/** Saves a slice's state, or some of its fields, whenever it changes. */
export function saveChanges(
  store,
  slice,
  { key, fields, storage = localStorage },
) {
  let last = store.getState()[slice]
  store.subscribe(() => {
    const state = store.getState()[slice]
    if (state === last) return
    last = state
    const saved = fields
      ? Object.fromEntries(fields.map((field) => [field, state[field]]))
      : state
    storage.setItem(key, JSON.stringify(saved))
  })
}
