import type { PerFramework } from '../helpers/framework'
import type { LineLink } from './line-links'
import type { Lines } from './tokens'

export interface SourceFile {
  path: string
  lines: Lines
}

/** A file and its twin. For shared code, both are the same file. */
export interface SourcePair extends PerFramework<SourceFile> {
  name: string
  isShared: boolean
  links: LineLink[]
}
