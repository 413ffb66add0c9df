import { computed, toValue, type MaybeRefOrGetter } from 'vue'

export function useDouble(count: MaybeRefOrGetter<number>) {
  return computed(() => toValue(count) * 2)
}
