import { Provider } from 'react-redux'
import { Theme } from '../components/provide'
import { App } from '../parts/components'
import { store } from '../parts/store'

export function Root() {
  return (
    <Provider store={store}>
      <Theme value="dark">
        <App />
      </Theme>
    </Provider>
  )
}
