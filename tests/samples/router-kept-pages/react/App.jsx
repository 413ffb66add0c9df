import { Link } from 'react-router'
import { KeptOutlet } from './KeptOutlet'

export default function App() {
  return (
    <>
      <Link to="/">Draft</Link>
      <Link to="/items/1">One</Link>
      <KeptOutlet />
    </>
  )
}
