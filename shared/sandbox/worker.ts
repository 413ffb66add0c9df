import type { Hint } from './habits/habit'
import type { CompileResult, Files } from './program'

export interface CompileRequest {
  id: number
  files: Files
}

export interface Analysis {
  result: CompileResult
  hints: Hint[]
}

export type CompileReply = Analysis & { id: number }

/** Makes this worker answer each request with an analysis of its files. */
export function serveCompiler(analyse: (files: Files) => Analysis): void {
  self.onmessage = ({ data: { id, files } }: MessageEvent<CompileRequest>) => {
    self.postMessage({ id, ...analyse(files) } satisfies CompileReply)
  }
}
