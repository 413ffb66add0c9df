<script setup lang="ts">
import { h, isVNode, ref } from 'vue'
import { escapeText } from '../../../../shared/lessons/build-a-renderer/escape'
import Greeting from './Greeting'

function toHtml(node: unknown): string {
  if (node == null || typeof node === 'boolean') return ''
  if (Array.isArray(node)) return node.map(toHtml).join('')
  if (!isVNode(node)) return escapeText(String(node))

  const { type, props, children } = node
  if (typeof type === 'function') {
    const component = type as (props: unknown) => unknown
    return toHtml(component(props))
  }
  const inside = toHtml(children)
  // Anything but a tag is a fragment here.
  if (typeof type !== 'string') return inside
  return `<${type}>${inside}</${type}>`
}

const name = ref('world')
</script>

<template>
  <label>Name <input v-model="name" /></label>
  <pre>{{ toHtml(h(Greeting, { name })) }}</pre>
</template>
