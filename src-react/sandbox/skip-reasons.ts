import type { LoggerEvent } from 'babel-plugin-react-compiler'

/** By the compiler's own categories. */
const REASONS: Record<string, string> = {
  Immutability:
    'It changes a prop, state or another value that must stay as it is. Make a changed copy.',
  Globals:
    'It assigns to a variable from outside while it renders. Do that in a handler or an effect.',
  Refs: 'It reads or writes a ref while it renders. Use a ref only in handlers and effects.',
  Hooks:
    'It breaks a rule of hooks. Call each hook by its name, at the top level, on every render.',
  RenderSetState: 'It sets state while it renders. Set state in a handler.',
  Purity: 'It calls a function whose result differs on each render.',
  UseMemo: 'It gives useMemo a function that is not a plain calculation.',
  PreserveManualMemo:
    'A useMemo or useCallback lists other dependencies than the ones that the compiler found.',
  Suppression:
    'A comment turns off one of React’s lint rules in it, so the compiler cannot trust it.',
  IncompatibleLibrary:
    'It uses a library function whose result changes without a render, so caching it would show stale data.',
}

/** Why the compiler left a function alone, if that is what the event says. */
export function explainSkip(event: LoggerEvent): { reason: string; line?: number } | undefined {
  if (event.kind === 'CompileSkip')
    return { reason: 'It asks to be left alone, with "use no memo".' }
  if (event.kind === 'PipelineError') return { reason: 'The compiler failed on it.' }
  if (event.kind !== 'CompileError') return undefined
  const { category, reason } = event.detail
  const place = event.detail.primaryLocation()
  return {
    reason:
      REASONS[category] ??
      `The compiler cannot handle something in it yet: ${reason.replace(/^\(.*?\) |\.$/g, '')}.`,
    line: place && typeof place === 'object' ? place.start.line : undefined,
  }
}
