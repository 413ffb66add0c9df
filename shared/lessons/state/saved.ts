const SAVED = '{ "Robins": 3, "Starlings": 40 }'

/** Stands in for something slow, like reading a large save file. */
export function loadCount(name: string): number {
  console.log('Loading', name)
  const counts: Record<string, number> = JSON.parse(SAVED)
  return counts[name] ?? 0
}
