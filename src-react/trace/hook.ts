// React reports each commit to the hook that React DevTools installs. It looks for the hook once,
// as react-dom loads, so this module must run before that one.
import { createEmitter } from '../../shared/helpers/emitter'
import type { FiberRoot } from './fiber'

interface DevToolsHook {
  onCommitFiberRoot?: (rendererId: number, root: FiberRoot, ...rest: unknown[]) => void
}

export const commits = createEmitter<[FiberRoot]>()

const scope = globalThis as { __REACT_DEVTOOLS_GLOBAL_HOOK__?: DevToolsHook }
const standIn = { supportsFiber: true, renderers: new Map(), inject: () => 1, checkDCE() {} }

// The real DevTools, or Fast Refresh, may be there first; they go on working.
const hook = (scope.__REACT_DEVTOOLS_GLOBAL_HOOK__ ??= standIn as DevToolsHook)
const { onCommitFiberRoot } = hook
hook.onCommitFiberRoot = function (rendererId, root, ...rest) {
  onCommitFiberRoot?.call(this, rendererId, root, ...rest)
  commits.emit(root)
}
