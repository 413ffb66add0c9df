import { Provider } from 'react-redux'
import DrinkRow from './DrinkRow'
import { store, type Drink } from './store'
import Total from './Total'

interface OwnProps {
  drink: Drink
}

// Replace this stand-in with one made by connect.
function ConnectedRow({ drink }: OwnProps) {
  return <DrinkRow drink={drink} count={0} onAdd={() => {}} />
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
