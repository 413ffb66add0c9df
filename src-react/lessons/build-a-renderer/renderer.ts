export type Child =
  ReactElement | string | number | boolean | null | undefined | Child[]
export type Props = { children?: Child; [name: string]: unknown }
type Class = new (props: Props) => Component
type Type = string | Class | ((props: Props) => Child)
type ReactElement = { type: Type; props: Props }

export abstract class Component {
  props: Props
  constructor(props: Props) {
    this.props = props
  }
  abstract render(): Child
}

export function createElement(
  type: Type,
  props: Props | null,
  ...children: Child[]
): ReactElement {
  return { type, props: { ...props, children } }
}

// A class is a function too, so `typeof` cannot tell.
function isClass(type: Exclude<Type, string>): type is Class {
  return type.prototype instanceof Component
}

export function render(node: Child, parent: HTMLElement): void {
  if (node == null || typeof node === 'boolean') return
  if (typeof node !== 'object') return parent.append(String(node))
  if (Array.isArray(node)) {
    return node.forEach((child) => render(child, parent))
  }

  const { type, props } = node
  if (typeof type !== 'string') {
    const tree = isClass(type) ? new type(props).render() : type(props)
    return render(tree, parent)
  }

  const dom = document.createElement(type)
  const { children, ...rest } = props
  for (const [name, value] of Object.entries(rest)) {
    // onClick becomes the DOM's own onclick.
    const key = /^on[A-Z]/.test(name) ? name.toLowerCase() : name
    Reflect.set(dom, key, value)
  }
  render(children, dom)
  parent.append(dom)
}
