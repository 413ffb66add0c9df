import type { Stop } from '../../shared/helpers/emitter'
import { render, type Reason, type Recorder, type Render } from '../../shared/trace/events'
import { didRender, firstElement, functionOf, isClass, isComponent, isMemo } from './fiber'
import type { Fiber, Hook, NameOf } from './fiber'
import { commits } from './hook'

/** Of the hooks with no queue, an effect keeps an object with `create`, and a memo a pair. */
function isDeferredValue({ queue, memoizedState: kept }: Hook): boolean {
  const isEffect = typeof kept === 'object' && kept !== null && 'create' in kept && 'inst' in kept
  const isMemo =
    Array.isArray(kept) && kept.length === 2 && (kept[1] === null || Array.isArray(kept[1]))
  return !queue && !isEffect && !isMemo
}

function changedHooks(before: Fiber, after: Fiber): Reason[] {
  if (isClass(after)) return before.memoizedState === after.memoizedState ? [] : ['state']
  const reasons: Reason[] = []
  let [old, now] = [before.memoizedState as Hook | null, after.memoizedState as Hook | null]
  for (; old && now; old = old.next, now = now.next) {
    if (Object.is(old.memoizedState, now.memoizedState)) continue
    // Effects and memos change on their own, and cannot ask for a render.
    if (now.queue?.getSnapshot) reasons.push('store')
    else if (now.queue?.dispatch) reasons.push('state')
    else if (isDeferredValue(now)) reasons.push('deferred')
  }
  return reasons
}

function hasContextChanged(before: Fiber, after: Fiber): boolean {
  const values = new Map<unknown, unknown>()
  for (let read = before.dependencies?.firstContext; read; read = read.next) {
    values.set(read.context, read.memoizedValue)
  }
  for (let read = after.dependencies?.firstContext; read; read = read.next) {
    if (values.has(read.context) && !Object.is(values.get(read.context), read.memoizedValue)) {
      return true
    }
  }
  return false
}

function explain(before: Fiber, after: Fiber): Pick<Render, 'reasons' | 'props'> {
  const [old, now] = [before.memoizedProps, after.memoizedProps]
  // Without `memo` nothing compares props, so blaming a fresh callback would mislead.
  const mayCompare = isMemo(after) || isClass(after)
  const isCallback = (name: string): boolean =>
    typeof old[name] === 'function' && typeof now[name] === 'function'
  const props = Object.keys({ ...old, ...now }).filter(
    (name) => !Object.is(old[name], now[name]) && (mayCompare || !isCallback(name)),
  )
  const reasons = new Set<Reason>(props.length > 0 ? ['props'] : [])
  for (const reason of changedHooks(before, after)) reasons.add(reason)
  if (hasContextChanged(before, after)) reasons.add('context')
  // A parent that renders makes a new props object, even with the same values in it.
  if (reasons.size === 0) reasons.add(old === now ? 'forced' : 'parent')
  return { reasons: [...reasons], props }
}

/** Reports what each commit inside the matching containers mounted, rendered and unmounted. */
export function probeRenders(
  isTraced: (container: Element) => boolean,
  nameOf: NameOf,
  record: Recorder,
): Stop {
  function report(fiber: Fiber, phase: Render['phase']): void {
    const component = isComponent(fiber) && functionOf(fiber.type)
    const name = component && nameOf(component)
    if (!name) return
    const why = phase === 'rendered' ? explain(fiber.alternate!, fiber) : undefined
    const locate = phase === 'unmounted' ? undefined : () => firstElement(fiber)
    record(render('react', name, phase, why), locate)
  }

  function reportTree(fiber: Fiber, phase: 'mounted' | 'unmounted'): void {
    report(fiber, phase)
    for (let child = fiber.child; child; child = child.sibling) reportTree(child, phase)
  }

  function visit(fiber: Fiber): void {
    const before = fiber.alternate
    if (!before) return reportTree(fiber, 'mounted')
    if (didRender(fiber)) report(fiber, 'rendered')
    // React shares a subtree that it skipped, old flags and all.
    if (fiber.child === before.child) return
    for (const deleted of fiber.deletions ?? []) reportTree(deleted, 'unmounted')
    for (let child = fiber.child; child; child = child.sibling) visit(child)
  }

  return commits.on((root) => {
    if (isTraced(root.containerInfo)) visit(root.current)
  })
}
