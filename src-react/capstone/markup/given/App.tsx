import { starters } from '../../../../shared/capstone/markup/starters'

export default function App() {
  const tasks = starters

  return <h1>Tasks: {tasks.length}</h1>
}
