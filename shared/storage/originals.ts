// Stored text that cannot be read is copied aside before anything is written over it.
import { nanoid } from 'nanoid'

const prefixFor = (key: string): string => `${key}:original:`

function copiesOf(storage: Storage, key: string): string[] {
  return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
    .filter((name) => name.startsWith(prefixFor(key)))
    .sort()
}

/** Throws when there is no room for the copy; the caller must then leave the key alone. */
export function keepOriginal(storage: Storage, key: string, text: string): void {
  if (copiesOf(storage, key).some((name) => storage.getItem(name) === text)) return
  storage.setItem(`${prefixFor(key)}${Date.now()}-${nanoid(4)}`, text)
}

export function newestOriginal(storage: Storage, key: string): string | null {
  const name = copiesOf(storage, key).at(-1)
  return name ? storage.getItem(name) : null
}

export function discardOriginal(storage: Storage, key: string, text: string): void {
  for (const name of copiesOf(storage, key)) {
    if (storage.getItem(name) === text) storage.removeItem(name)
  }
}
