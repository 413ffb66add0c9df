import { cloneVNode, isVNode } from 'vue'

export function titled(node: unknown) {
  return isVNode(node) ? cloneVNode(node, { title: 'Hi' }) : node
}
