import {
  onWatcherCleanup,
  shallowRef,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue'

export function useDebounced<T>(
  source: MaybeRefOrGetter<T>,
  delay: number,
) {
  const settled = shallowRef(toValue(source))

  watch(
    () => toValue(source),
    (value) => {
      const timer = setTimeout(() => (settled.value = value), delay)
      onWatcherCleanup(() => clearTimeout(timer))
    },
  )

  return settled
}
