// Vue's `renderTriggered` hook exists in development builds only. This reads the dependency graph
// itself, which is internal but the same in every build. The probe tests fail if its shape changes.
import { isReactive, isRef, ReactiveEffect } from 'vue'
import { isRecord } from '../../shared/json/record'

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

function touch(value: unknown, seen: Set<unknown>): void {
  if (seen.has(value) || !(isRef(value) || isReactive(value))) return
  seen.add(value)
  const isCollection = value instanceof Map || value instanceof Set
  const children = isRef(value)
    ? [value.value]
    : isCollection
      ? value.values()
      : Object.values(value as object)
  for (const child of children) touch(child, seen)
}

/** Whether a source is reactive state inside one of these values. */
export function isInside(source: Dep, values: unknown[]): boolean {
  // A plain object is opened one level, as in `provide(key, { user, logOut })`.
  const roots = values.flatMap((value) =>
    isRecord(value) && !isRef(value) && !isReactive(value) ? Object.values(value) : [value],
  )
  const seen = new Set()
  const effect = new ReactiveEffect(() => roots.forEach((root) => touch(root, seen)))
  effect.run()
  const reached = sources(readingsOf(effect), () => true)
  effect.stop()
  return reached.some((dep) => dep === source || (dep.map !== undefined && dep.map === source.map))
}
