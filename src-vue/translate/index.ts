import { translateFiles } from './drive/files'
import { makeSampleApp } from './drive/sample/sample-app'
import type { Files, SampleApp, TranslateOptions, Translation } from './result'

export type { Files, Link, Note, SampleApp, TranslateOptions, Translation } from './result'

/** Translates Vue files to React. A file that cannot be read gets a note, and the others go on. */
export const translate: (files: Files, options?: TranslateOptions) => Promise<Translation> =
  translateFiles

/**
 * Apps that show a component with sample props, and list what it emits. It gives nothing when the
 * files run as they are, or hold no component that parses.
 */
export const sampleApp: (files: Files) => Promise<SampleApp | undefined> = makeSampleApp
