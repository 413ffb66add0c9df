import { Outlet, useNavigate } from 'react-router'
import { ThemeContext } from './contexts'

const theme = 'sea'

export default function App() {
  const navigate = useNavigate()

  const goHome = () => navigate('/')

  return (
    <ThemeContext value={theme}>
      <button onClick={goHome}>Home</button>
      <p>{theme}</p>
      <Outlet />
    </ThemeContext>
  )
}
