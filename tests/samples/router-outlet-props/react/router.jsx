import { createBrowserRouter, useOutletContext } from 'react-router'
import About from './About'
import Counter from './Counter'
import App from './App'

function CounterRoute() {
  const props = useOutletContext()

  return <Counter {...props} />
}

export default createBrowserRouter([
  {
    Component: App,
    children: [
      { path: '/', id: 'Counter', Component: CounterRoute },
      { path: '/about', id: 'About', Component: About },
      { path: '*', element: null },
    ],
  },
])
