import NameForm from './NameForm'

const people = [{ id: 1, name: 'Ada', city: 'London' }]
const chosen = people.find((person) => person.id === 1)

export default function App() {
  return <NameForm person={chosen} />
}
