/** Text by path, with `/` between folders. */
export type Files = Record<string, string>

export interface Note {
  /** The file and line in the Vue source. */
  file: string
  line: number
  /** `manual` needs a person, and has a TODO in the output. */
  kind: 'explained' | 'manual'
  message: string
  /** The slug of the lesson that teaches it. */
  lesson?: string
  /** The name from Vue or its libraries that the note is about, such as `useRoute` or `v-memo`. */
  name?: string
}

/** A Vue line, and the React lines it became. */
export interface Link {
  from: { file: string; line: number }
  to: { file: string; lines: number[] }
}

export interface Translation {
  files: Files
  notes: Note[]
  links: Link[]
  /** The files that gave no output. Each has a manual note that says why. */
  failed: string[]
}
