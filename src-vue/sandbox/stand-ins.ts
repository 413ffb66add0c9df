import { camelize, capitalize, getCurrentInstance, h, type App } from 'vue'
import {
  absentFields,
  BOX_STYLE,
  createStandIn,
  LABEL_STYLE,
  type Disguise,
  type StandIn,
} from '../../shared/sandbox/frame/stand-in'

/** Registered names, and something for any other. Vue tries each name in three spellings. */
function withAny<T>(known: Record<string, T>, make: (name: string) => T): Record<string, T> {
  const made: Record<string, T> = {}
  return new Proxy(known, {
    get(_known, key) {
      if (typeof key !== 'string') return undefined
      const name = capitalize(camelize(key))
      return known[key] ?? known[camelize(key)] ?? known[name] ?? (made[name] ??= make(name))
    },
  })
}

const installed = new WeakSet<App>()

/** A plugin may register any component, directive or `$name`. */
function install(app: App): void {
  if (installed.has(app)) return
  installed.add(app)
  const { _context: context, config } = app
  const { components, directives } = context
  const { component, directive } = app
  const open = {
    components: withAny(components, standIn),
    directives: withAny(directives, () => ({})),
  }
  // Registering looks at the real names, or it would warn that each is taken.
  const onRealNames = <F extends (...args: never[]) => unknown>(register: F): F =>
    ((...args) => {
      Object.assign(context, { components, directives })
      const result = register(...args)
      Object.assign(context, open)
      return result
    }) as F
  Object.assign(app, { component: onRealNames(component), directive: onRealNames(directive) })
  Object.assign(context, open)

  const isAny = (key: PropertyKey): key is string =>
    typeof key === 'string' && /^\$(?!(route|router|store|pinia|i18n)$)/.test(key)
  const made: Record<string, StandIn> = {}
  const valueOf = (own: object, key: PropertyKey): unknown =>
    key in own || !isAny(key) ? Reflect.get(own, key) : (made[key] ??= standIn(key))
  config.globalProperties = new Proxy<App['config']['globalProperties']>(config.globalProperties, {
    get: valueOf,
    set: (own, key, value) => Reflect.set(own, key, value),
    getOwnPropertyDescriptor: (own, key) =>
      Reflect.getOwnPropertyDescriptor(own, key) ??
      (isAny(key) ? { value: valueOf(own, key), configurable: true } : undefined),
  })
}

const disguise: Disguise = {
  fields: () => ({
    ...absentFields(
      'props emits mixins extends setup render template components directives compatConfig',
    ),
    inheritAttrs: false,
    install,
  }),
  render(label, _args, self) {
    const instance = getCurrentInstance()
    if (instance?.type !== self) return undefined
    // A slot that takes props needs values that only the real component has.
    const content = Object.values(instance.slots).flatMap((slot) => {
      try {
        return slot?.() ?? []
      } catch {
        return []
      }
    })
    return h('span', { 'data-placeholder': label, style: BOX_STYLE }, [
      h('small', { style: LABEL_STYLE }, label),
      ' ',
      ...content,
    ])
  },
}

export const standIn = (label: string): StandIn => createStandIn(label, disguise)
