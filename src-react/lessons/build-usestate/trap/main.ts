import { mount, useState } from '../hooks'
import {
  button,
  line,
} from '../../../../shared/lessons/build-usestate/screen'

function Coffee() {
  const [hasMilk, setHasMilk] = useState(false)

  if (hasMilk) {
    // Wrong: this call takes the cell of the next one.
    // eslint-disable-next-line react-hooks/rules-of-hooks
    const [milk] = useState('oat')
    line('Milk', milk)
  } else {
    line('Milk', 'none')
  }

  const [shots, setShots] = useState(1)
  line('Shots', shots)

  button('Add a shot', () => setShots(shots + 1))
  button('Milk or black', () => setHasMilk(!hasMilk))
}

mount(Coffee)
