// Vue's `renderTriggered` hook exists in development builds only. This reads the dependency graph
// itself, which is internal but the same in every build. The probe tests fail if its shape changes.
import { isReactive, isRef, isShallow, reactive, ReactiveEffect, toRaw } from 'vue'
import { isRecord } from '../../shared/json/record'
import { peek, storedEntries } from '../../shared/trace/peek'

interface Subscriber {
  deps?: Link
}

interface Link {
  dep: Dep
  /** -1 for a dependency of the previous run that this run has not read. */
  version: number
  nextDep?: Link
}

export interface Dep {
  version: number
  computed?: Subscriber
  /** Shared by all the properties of one reactive object. */
  map?: object
}

/** One thing that an effect read, and for a `computed`, what that read in turn. */
export interface Reading {
  dep: Dep
  version: number
  inputs?: Reading[]
}

export function readingsOf(effect: object): Reading[] {
  const readings: Reading[] = []
  for (let link = (effect as Subscriber).deps; link; link = link.nextDep) {
    if (link.version === -1) continue
    const { dep } = link
    readings.push({ dep, version: dep.version, inputs: dep.computed && readingsOf(dep.computed) })
  }
  return readings
}

function sources(readings: Reading[], follow: (reading: Reading) => boolean): Dep[] {
  return readings
    .filter(follow)
    .flatMap(({ dep, inputs }) => (inputs ? sources(inputs, follow) : dep))
}

const hasChanged = ({ dep, version }: Reading): boolean => dep.version !== version

/** The refs and properties written since they were read. */
export function writtenSources(readings: Reading[]): Dep[] {
  return sources(readings, (reading) => reading.inputs !== undefined || hasChanged(reading))
}

/** Of those, the ones whose change no `computed` absorbed. Valid once the computeds have run. */
export function effectiveSources(readings: Reading[]): Dep[] {
  return sources(readings, hasChanged)
}

/** Runs a function without adding what it reads to the render in progress. */
export function untracked<T>(read: () => T): T {
  const effect = new ReactiveEffect(read)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

function childrenOf(raw: object): unknown[] {
  if (raw instanceof Map || raw instanceof Set) return [...raw.values()]
  return storedEntries(raw).map(([, child]) => child)
}

/** The table of a reactive object's dependencies. Asking for its keys or size runs no getter. */
function tableOf(raw: object): object | undefined {
  const proxy = reactive(raw)
  const effect = new ReactiveEffect(() =>
    proxy instanceof Map || proxy instanceof Set ? proxy.size : Reflect.ownKeys(proxy),
  )
  effect.run()
  const table = readingsOf(effect)[0]?.dep.map
  effect.stop()
  return table
}

/**
 * Whether a source is reactive state inside one of these values. No computed or getter is run to
 * find out: one that nobody has read has no sources yet, and may not be fit to run.
 */
export function isInside(source: Dep, values: unknown[]): boolean {
  const seen = new Set<object>()
  const isSource = (dep: Dep): boolean =>
    dep === source || (dep.map !== undefined && dep.map === source.map)

  function holds(value: unknown, isInReactive = false): boolean {
    if (!isObject(value) || !(isInReactive || isRef(value) || isReactive(value))) return false
    const raw = toRaw(value)
    if (seen.has(raw)) return false
    seen.add(raw)

    if (isRef(raw)) {
      const { dep, _object } = raw as { dep?: Dep; _object?: object }
      const deps = dep?.computed ? sources(readingsOf(dep.computed), () => true) : dep ? [dep] : []
      return deps.some(isSource) || holds(_object ?? peek(raw))
    }
    const table = tableOf(raw)
    if (!table) return false
    return table === source.map || childrenOf(raw).some((child) => holds(child, !isShallow(value)))
  }

  // A plain object is opened one level, as in `provide(key, { user, logOut })`.
  return values
    .flatMap((value) =>
      isRecord(value) && !isRef(value) && !isReactive(value) ? childrenOf(value) : [value],
    )
    .some((value) => holds(value))
}
