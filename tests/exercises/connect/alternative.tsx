import { connect, Provider } from 'react-redux'
import DrinkRow from '../../../src-react/lessons/connect/exercise/DrinkRow'
import { added, store } from '../../../src-react/lessons/connect/exercise/store'
import Total from '../../../src-react/lessons/connect/exercise/Total'

const ConnectedRow = connect(
  (state) => state.round,
  (dispatch) => ({ dispatch }),
  (round, { dispatch }, { drink }) => ({
    drink,
    count: round[drink],
    onAdd: () => dispatch(added(drink)),
  }),
)(DrinkRow)

export default function App() {
  return (
    <Provider store={store}>
      <ConnectedRow drink="tea" />
      <ConnectedRow drink="coffee" />
      <Total />
    </Provider>
  )
}
