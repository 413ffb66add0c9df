import { effect, ref } from './reactivity'
import {
  button,
  line,
} from '../../../shared/lessons/build-usestate/screen'

const hasMilk = ref(false)
const milk = ref('oat')
const shots = ref(1)

effect(() => {
  console.log('Drawing the milk')
  line('Milk', hasMilk.value ? milk.value : 'none')
})

effect(() => {
  console.log('Drawing the shots')
  line('Shots', shots.value)
})

button('Add a shot', () => shots.value++)
button('Milk or black', () => (hasMilk.value = !hasMilk.value))
button('Oat or dairy', () => {
  milk.value = milk.value === 'oat' ? 'dairy' : 'oat'
})
