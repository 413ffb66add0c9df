import { perFramework, type Framework, type PerFramework } from '../helpers/framework'
import { UNPROMPTED, type Cause, type Row, type Step, type TraceEvent } from './events'

export const MAX_STEPS = 500
export const MAX_ROWS = 100
const MAX_CHANGES = 6
/** After this much quiet, what happens next is no longer put down to the last interaction. */
const QUIET_MS = 150
/** Readers are told in batches, which keeps drawing the trace out of the interaction's frame. */
const NOTIFY_MS = 40

export interface TraceLog {
  readonly steps: readonly Step[]
  /** Mounts and renders since the last `clear`. */
  readonly totals: PerFramework<number>
  /** Names what happens next. A cause with no effect leaves no step. */
  begin(cause: Cause): void
  record(event: TraceEvent): Step
  noteMissingTwin(follower: Framework): void
  clear(): void
}

function foldKeyOf(event: TraceEvent): string {
  const detail =
    event.kind === 'event'
      ? `${event.component} ${event.isField} ${event.place?.line}`
      : event.kind === 'action'
        ? event.isLinked
        : `${event.phase} ${event.reasons.join()} ${event.props.join()}`
  return `${event.framework} ${event.kind} ${event.name} ${detail}`
}

function fold(row: Row, event: TraceEvent): void {
  if (row.kind === 'action' && event.kind === 'action') {
    row.changes = [...row.changes, ...event.changes].slice(-MAX_CHANGES)
    if (event.isOutcome) return
  }
  if (row.kind !== 'render' && event.kind !== 'render') row.args = event.args
  row.count++
}

interface OpenStep {
  step: Step
  foldKey: unknown
  rows: Map<string, Row>
}

function addRow({ step, rows }: OpenStep, event: TraceEvent): void {
  const key = foldKeyOf(event)
  const row = rows.get(key)
  if (row) fold(row, event)
  else if (rows.size < MAX_ROWS) step.rows.push(rows.set(key, { ...event, count: 1 }).get(key)!)
}

/** Groups events into one step per interaction, and repeats into one row. */
export function createLog(onChange: () => void): TraceLog {
  const steps: Step[] = []
  const totals = perFramework(() => 0)
  let nextId = 1
  let pending: Cause | undefined
  let last: OpenStep | undefined
  /** Events become rows only when the steps are read. */
  const backlog: [OpenStep, TraceEvent][] = []
  let isOpen = false
  let quietTimer: ReturnType<typeof setTimeout> | undefined
  let notifyTimer: ReturnType<typeof setTimeout> | undefined

  function closeWhenQuiet(): void {
    clearTimeout(quietTimer)
    quietTimer = setTimeout(() => {
      pending = undefined
      isOpen = false
    }, QUIET_MS)
  }

  function notifySoon(): void {
    if (notifyTimer !== undefined) return
    clearTimeout(quietTimer)
    notifyTimer = setTimeout(() => {
      notifyTimer = undefined
      closeWhenQuiet()
      onChange()
    }, NOTIFY_MS)
  }

  function open({ title, origin, foldKey }: Cause): void {
    pending = undefined
    isOpen = true
    if (foldKey !== undefined && foldKey === last?.foldKey) return
    last = { step: { id: nextId++, title, origin, rows: [] }, foldKey, rows: new Map() }
    if (steps.push(last.step) > MAX_STEPS) steps.shift()
  }

  return {
    get steps() {
      for (const [open, event] of backlog.splice(0)) addRow(open, event)
      return steps
    },
    totals,
    begin(cause) {
      pending = cause
      if (notifyTimer === undefined) closeWhenQuiet()
    },
    record(event) {
      // A ticking clock is one step, but each action is a moment to come back to.
      const foldKey = event.kind === 'action' ? undefined : 'idle'
      if (pending || !isOpen) open(pending ?? { title: UNPROMPTED, foldKey })
      backlog.push([last!, event])
      if (event.kind === 'render' && event.phase !== 'unmounted') totals[event.framework]++
      notifySoon()
      return last!.step
    },
    noteMissingTwin(follower) {
      if (last && isOpen && !pending) last.step.missingTwin = follower
    },
    clear() {
      steps.length = backlog.length = 0
      totals.vue = totals.react = 0
      last = undefined
      isOpen = false
      onChange()
    },
  }
}
