import { effect, ref } from './reactivity'
import {
  button,
  line,
} from '../../../../shared/lessons/build-usestate/screen'

// The real one is lazy: it waits until it is read.
function computed<T>(getter: () => T) {
  const result = ref<T | undefined>(undefined)
  effect(() => (result.value = getter()))
  return result
}

const width = ref(2)
const length = ref(3)

const area = computed(() => {
  console.log('Working out the area')
  return width.value * length.value
})
const fringe = computed(() => {
  console.log('Working out the fringe')
  return width.value * 2
})

effect(() => line('Area', area.value))
effect(() => line('Fringe', fringe.value))
button('Wider', () => width.value++)
button('Longer', () => length.value++)
