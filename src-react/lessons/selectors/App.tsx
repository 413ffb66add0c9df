import { Provider } from 'react-redux'
import { store } from './store'
import UserSearch from './UserSearch'
import UserHeader from './UserHeader'
import UserCard from './UserCard'

export default function App() {
  return (
    <Provider store={store}>
      <UserHeader />
      <UserSearch />
      <UserCard />
    </Provider>
  )
}
