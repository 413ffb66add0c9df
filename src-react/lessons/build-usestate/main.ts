import { mount, useState } from './hooks'
import {
  button,
  line,
} from '../../../shared/lessons/build-usestate/screen'

function Coffee() {
  const [hasMilk, setHasMilk] = useState(false)
  const [milk, setMilk] = useState('oat')
  const [shots, setShots] = useState(1)

  line('Milk', hasMilk ? milk : 'none')
  line('Shots', shots)

  button('Add a shot', () => setShots(shots + 1))
  button('Milk or black', () => setHasMilk(!hasMilk))
  button('Oat or dairy', () => {
    setMilk(milk === 'oat' ? 'dairy' : 'oat')
  })
}

mount(Coffee)
