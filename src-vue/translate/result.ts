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

export interface SampleApp {
  /** The path of the component that the apps show. */
  root: string
  /** Add these to the Vue files. If the root was App.vue itself, it is here too, under a new name. */
  vue: Files
  /** The matching App.tsx, for the translation or for a port by hand. */
  react: Files
  /** The React component with its props typed, and nothing in it. */
  starter: Files
}

export interface TranslateOptions {
  /** With `js`, components are written as `.jsx` with no annotations. The default is `ts`. */
  language?: 'ts' | 'js'
  /** Called as the work goes on. `done` never falls, and ends at `total`. */
  onProgress?: (done: number, total: number) => void
}
