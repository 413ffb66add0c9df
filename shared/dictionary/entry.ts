/** The folders of entries, in the order that the dictionary lists them. */
export const GROUPS = {
  reactivity: 'Reactivity',
  components: 'Components',
  templates: 'Templates and built-ins',
  options: 'Options API and instances',
  application: 'Application, rendering and types',
  pinia: 'Pinia',
  router: 'Vue Router',
  vueuse: 'VueUse',
  nuxt: 'Nuxt and Next',
  ecosystem: 'Other libraries',
  react: 'More React',
  redux: 'More Redux',
} as const

export type Group = keyof typeof GROUPS

/** All that search and the editor need to know of an entry. */
export interface EntrySummary {
  id: string
  group: Group
  /** The names that it explains. Others that it only mentions are not among them. */
  names: { vue: string[]; react: string[] }
  /** Its first paragraph, as plain text. */
  summary: string
}

/** A name as people may write it: `<KeepAlive>`, `keep-alive`, `nextTick()`, `this.$emit`. */
export function plainName(name: string): string {
  return name
    .trim()
    .replace(/^this\.|^<\/?|\s*\/?>$|\(\)$|['"]/g, '')
    .replace(/(?<!^v)(?<=\w)-/g, '')
    .toLowerCase()
}

export interface Named<T> {
  entry: T
  /** As the entry spells it. */
  name: string
}

/** `prevent` for `.prevent`, `patch` for `$patch`, `mount` for `app.mount`. A file keeps its name. */
const lastWord = (name: string): string => plainName(name).replace(/^\S*\.(?!tsx?$)\$?|^\W+/, '')

/** The entries for a name, those that spell it just so first. Two libraries may share a name. */
export function entriesNamed<T extends EntrySummary>(entries: T[], wanted: string): Named<T>[] {
  const found = new Map<T, string>()
  function collect(matches: (name: string) => boolean): void {
    for (const entry of entries) {
      const name = [...entry.names.vue, ...entry.names.react].find(matches)
      if (name && !found.has(entry)) found.set(entry, name)
    }
  }

  const [plain, word] = [plainName(wanted), lastWord(wanted)]
  if (plain === '') return []
  collect((name) => name === wanted)
  collect((name) => plainName(name) === plain)
  collect((name) => lastWord(name) === plain)
  // `@click.stop` and `cart.$patch`, as they are copied from code.
  if (found.size === 0)
    collect(
      (name) => /^[.$]/.test(name) && plain.endsWith(plainName(name)) && lastWord(name) === word,
    )
  return [...found].map(([entry, name]) => ({ entry, name }))
}

export const pathOfName = (name: string): string => `/dictionary/${encodeURIComponent(name)}`
