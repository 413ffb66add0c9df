import { onBeforeMount, onBeforeUnmount, onBeforeUpdate } from 'vue'
import type { ComponentInternalInstance, VNode } from 'vue'
import { describeArguments } from '../../shared/trace/describe'
import { render, type Reason, type Recorder, type Render } from '../../shared/trace/events'
import { effectiveSources, isInside, readingsOf, untracked, writtenSources } from './dependencies'
import type { Dep, Reading } from './dependencies'
import { probeModels } from './models'

type RenderFunction = (...args: unknown[]) => unknown
type Instance = ComponentInternalInstance & { render: RenderFunction; provides: object }
type Props = Record<string, unknown>

const names = new WeakMap<object, string>()

function providedTo(instance: Instance): unknown[] {
  const values: unknown[] = []
  let provides: object | null = (instance.parent as Instance | null)?.provides ?? null
  for (; provides; provides = Object.getPrototypeOf(provides) as object | null) {
    for (const key of Reflect.ownKeys(provides)) values.push(Reflect.get(provides, key))
  }
  return values
}

function explain(
  instance: Instance,
  before: Props,
  after: Props,
  sources: Dep[],
): Pick<Render, 'reasons' | 'props'> {
  const keys = Object.keys({ ...before, ...after })
  const props = new Set(keys.filter((name) => !Object.is(before[name], after[name])))
  const reasons = new Set<Reason>()
  const stores = instance.appContext.config.globalProperties.$pinia?.state

  for (const source of new Set(sources)) {
    const mutatedProp = keys.find((name) => isInside(source, [after[name]]))
    if (mutatedProp) props.add(mutatedProp)
    else if (isInside(source, [stores])) reasons.add('store')
    else if (isInside(source, providedTo(instance))) reasons.add('context')
    else reasons.add(instance.vnode.children ? 'slot' : 'state')
  }
  return { props: [...props], reasons: props.size > 0 ? ['props', ...reasons] : [...reasons] }
}

function firstElement({ el }: VNode): Element | null {
  // A component with several roots starts with an empty text node.
  return el instanceof Element ? el : ((el as Text | null)?.nextElementSibling ?? null)
}

/** Reports each emit, mount, render and unmount of one instance. Call it before it mounts. */
export function probeComponent(
  target: ComponentInternalInstance,
  name: string,
  record: Recorder,
): void {
  const instance = target as Instance
  names.set(instance, name)
  const locate = (): Element | null => firstElement(instance.subTree)
  let previous: { props: Props; readings: Reading[] } | undefined
  /** While a parent updates this component: what had been written before it set the props. */
  let writtenEarlier: Dep[] | undefined
  let probedRender: RenderFunction | undefined

  function report(): void {
    const props = { ...instance.props, ...instance.attrs }
    if (previous) {
      const sources = effectiveSources(previous.readings).filter(
        (source) => writtenEarlier?.includes(source) ?? true,
      )
      const why = explain(instance, previous.props, props, sources)
      if (why.reasons.length === 0) why.reasons.push(writtenEarlier ? 'parent' : 'forced')
      record(render('vue', name, 'rendered', why), locate)
    } else {
      record(render('vue', name, 'mounted'), locate)
    }
    previous = { props, readings: readingsOf(instance.effect) }
  }

  function reportModel(field: VNode, value: unknown, assign: object): void {
    // A field in a slot belongs to the component that wrote it.
    const component = names.get((field as { ctx?: object }).ctx ?? instance) ?? name
    const args = untracked(() => describeArguments([value]))
    record(
      { kind: 'event', framework: 'vue', component, name: 'v-model', args, isField: true },
      undefined,
      assign,
    )
  }

  function probeRender(): void {
    const original = instance.render
    // Hot reloading swaps the render function, so this is checked before each update too.
    if (original === probedRender) return
    instance.render = probedRender = function (this: unknown, ...args) {
      const tree = original.apply(this, args)
      probeModels(tree, reportModel)
      untracked(report)
      return tree
    }
  }

  const { emit } = instance
  instance.emit = (event: string, ...args: unknown[]) => {
    record({
      kind: 'event',
      framework: 'vue',
      component: name,
      name: event,
      args: untracked(() => describeArguments(args)),
    })
    emit(event, ...args)
  }

  onBeforeMount(() => {
    probeRender()
    const { update } = instance
    instance.update = () => {
      // `$forceUpdate` comes this way too, but only a parent brings a new vnode.
      const isFromParent = Boolean((instance as { next?: VNode }).next)
      writtenEarlier = isFromParent ? writtenSources(previous?.readings ?? []) : undefined
      update()
      writtenEarlier = undefined
    }
  }, instance)
  onBeforeUpdate(probeRender, instance)
  onBeforeUnmount(() => record(render('vue', name, 'unmounted')), instance)
}
