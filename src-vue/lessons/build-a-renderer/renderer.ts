type Child =
  VNode | string | number | boolean | null | undefined | Child[]
export type Props = Record<string, unknown>
export type Context = { slots: { default?: () => Child } }
type Functional = (props: Props, context: Context) => Child
type Stateful = { setup(props: Props, context: Context): () => Child }
type Type = string | Functional | Stateful
type Children = Child | (() => Child)
type VNode = { type: Type; props: Props; children: Children }

export function h(
  type: Type,
  props: Props | null,
  children?: Children,
): VNode {
  return { type, props: props ?? {}, children }
}

export function mount(node: Child, parent: HTMLElement): void {
  if (node == null || typeof node === 'boolean') return
  if (typeof node !== 'object') return parent.append(String(node))
  if (Array.isArray(node)) {
    return node.forEach((child) => mount(child, parent))
  }

  const { type, props, children } = node
  const slot =
    typeof children === 'function' ? children : () => children
  if (typeof type !== 'string') {
    const context = { slots: { default: slot } }
    const tree =
      typeof type === 'function'
        ? type(props, context)
        : type.setup(props, context)()
    return mount(tree, parent)
  }

  const dom = document.createElement(type)
  for (const [name, value] of Object.entries(props)) {
    // onClick becomes the DOM's own onclick.
    if (/^on[A-Z]/.test(name))
      Reflect.set(dom, name.toLowerCase(), value)
    else dom.setAttribute(name, String(value))
  }
  mount(slot(), dom)
  parent.append(dom)
}
