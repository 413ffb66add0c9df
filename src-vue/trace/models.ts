import { isVNode, type VNode } from 'vue'

const ASSIGN = 'onUpdate:modelValue'

/** Reports each time that `v-model` on a field in this tree writes to its state. */
export function probeModels(
  tree: unknown,
  report: (vnode: VNode, value: unknown, assign: object) => void,
): void {
  if (Array.isArray(tree)) return tree.forEach((child) => probeModels(child, report))
  // A node that is already on the page came from a cache, and has been probed.
  if (!isVNode(tree) || tree.el) return

  const assign: unknown = tree.props?.[ASSIGN]
  if (typeof tree.type === 'string' && tree.dirs && typeof assign === 'function') {
    tree.props = {
      ...tree.props,
      [ASSIGN](value: unknown) {
        report(tree, value, assign)
        assign(value)
      },
    }
  }
  if (Array.isArray(tree.children)) probeModels(tree.children, report)
}
