import { connect, Provider } from 'react-redux'
import DrinkRow from './DrinkRow'
import { added, store, type Drink, type RootState } from './store'
import Total from './Total'

interface OwnProps {
  drink: Drink
}

function mapStateToProps(state: RootState, { drink }: OwnProps) {
  return { count: state.round[drink] }
}

const connector = connect(mapStateToProps, { onAdd: added })
const ConnectedRow = connector(DrinkRow)

export default function App() {
  return (
    <Provider store={store}>
      <ConnectedRow drink="tea" />
      <ConnectedRow drink="coffee" />
      <Total />
    </Provider>
  )
}
