<script setup>
import { ref } from 'vue'
import {
  onClickOutside,
  onKeyStroke,
  useCounter,
  useDebounceFn,
  useIntervalFn,
  useLocalStorage,
  useTitle,
  useToggle,
  useWindowSize,
  watchDebounced,
} from '@vueuse/core'
import Badge from './Badge.vue'

const menu = ref(null)
const search = ref('')
const searched = ref('')
const saved = ref(0)
const visits = useLocalStorage('visits', 0)
const [isOpen, toggle] = useToggle()
const { count: ticks, inc } = useCounter(0, { max: 3 })
const { width } = useWindowSize()
const { pause, isActive } = useIntervalFn(() => inc(), 1000)
const save = useDebounceFn(() => (saved.value = visits.value), 100)

useTitle(() => `Visit ${visits.value}`)
onClickOutside(menu, () => (isOpen.value = false))
onKeyStroke('Escape', () => {
  if (isOpen.value) search.value = ''
})
watchDebounced(search, (text) => (searched.value = text), { debounce: 100 })

function visit() {
  visits.value++
  save()
}
</script>

<template>
  <button @click="visit">Visit</button>
  <button @click="toggle()">Menu</button>
  <button @click="pause">Pause</button>
  <div v-if="isOpen" ref="menu"><Badge v-model:text="search" /></div>
  <p>{{ ticks }} {{ isActive }}, saved {{ saved }}, found {{ searched }}, {{ width }} wide</p>
</template>
