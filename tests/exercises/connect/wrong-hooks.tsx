import { Provider, useDispatch, useSelector } from 'react-redux'
import DrinkRow from '../../../src-react/lessons/connect/exercise/DrinkRow'
import {
  added,
  store,
  type Drink,
  type RootState,
} from '../../../src-react/lessons/connect/exercise/store'
import Total from '../../../src-react/lessons/connect/exercise/Total'

interface OwnProps {
  drink: Drink
}

function ConnectedRow({ drink }: OwnProps) {
  const count = useSelector((state: RootState) => state.round[drink])
  const dispatch = useDispatch()
  return <DrinkRow drink={drink} count={count} onAdd={() => dispatch(added(drink))} />
}

export default function App() {
  return (
    <Provider store={store}>
      <ConnectedRow drink="tea" />
      <ConnectedRow drink="coffee" />
      <Total />
    </Provider>
  )
}
