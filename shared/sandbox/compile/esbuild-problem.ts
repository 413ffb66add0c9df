import type { BuildFailure, Message } from 'esbuild-wasm'
import { CompileError } from './problem.ts'

/** Throws esbuild's first complaint as a `CompileError`, at the place that `locate` gives for it. */
export function rethrow(
  error: unknown,
  locate: (location: NonNullable<Message['location']>) => [line?: number, file?: string],
): never {
  const first = (error as Partial<BuildFailure>).errors?.[0]
  if (!first) throw error
  // What a plugin threw, it may have placed already.
  if (first.detail?.sourceFile) throw first.detail
  const [line, file] = first.location ? locate(first.location) : []
  throw new CompileError(first.text.replace(/"([^" ]+)"(?=\.$)/g, '“$1”'), line, file)
}
