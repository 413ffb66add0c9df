import { effect, ref } from '../reactivity'
import {
  button,
  line,
} from '../../../../shared/lessons/build-usestate/screen'

const hasMilk = ref(false)
const shots = ref(1)

effect(() => {
  if (hasMilk.value) {
    // A ref is an object of its own, wherever it is made.
    const milk = ref('oat')
    line('Milk', milk.value)
  } else {
    line('Milk', 'none')
  }
  line('Shots', shots.value)
})

button('Add a shot', () => shots.value++)
button('Milk or black', () => (hasMilk.value = !hasMilk.value))
