import type { Kind } from '../../shared/explorer/differences/difference.ts'

/** What a comparison needs to be repeated. It is plain data, as it is written into a report's test. */
export interface Settings {
  /** Each is an address, or a folder of built files. */
  original: string
  port: string
  /** Selectors for parts of a page. */
  ignore?: string[]
  /** Addresses, as in a replies file. */
  ignoreRequests?: string[]
  skip?: Kind[]
  /** Paths of files. */
  replies?: string
  storageState?: string
  allowWrites?: boolean
  blockOtherHosts?: boolean
}

export type Side = 'original' | 'port'
export const SIDES: Side[] = ['original', 'port']
