import { Provider } from 'react-redux'
import NoteForm from './NoteForm'
import NoteList from './NoteList'
import { store } from './store'

export default function App() {
  return (
    <Provider store={store}>
      <NoteForm />
      <NoteList />
    </Provider>
  )
}
