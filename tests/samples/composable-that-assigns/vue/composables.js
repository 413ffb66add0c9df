import { computed, ref, watch } from 'vue'

export function useLimit(text, length) {
  watch(text, (value) => {
    if (value.length > length) text.value = value.slice(0, length)
  })
}

export function usePages(list) {
  const position = ref(0)
  const item = computed(() => list.value[position.value])
  function next() {
    position.value++
  }
  return { item, next }
}
