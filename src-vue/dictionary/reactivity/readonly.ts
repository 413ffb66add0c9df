import { readonly, ref } from 'vue'

export function useTags() {
  const tags = ref<string[]>([])
  const add = (tag: string) => tags.value.push(tag)
  return { tags: readonly(tags), add }
}
