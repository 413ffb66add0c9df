import Facts from './Facts'

export default function App() {
  return (
    <Facts
      facts={{ moons: 2, rings: 0 }}
      slots={{ rings: ({ value }) => <>{value || 'none'}</> }}
    />
  )
}
