import { Outlet, useNavigate } from 'react-router'
import { ThemeContext } from './contexts'
import { isAt } from './navigation'

const theme = 'sea'

export default function App() {
  const navigate = useNavigate()

  const goHome = () => navigate('/', { replace: isAt('/') })

  return (
    <ThemeContext value={theme}>
      <button onClick={goHome}>Home</button>
      <p>{theme}</p>
      <Outlet />
    </ThemeContext>
  )
}
