import Counter from './Counter'

export default function App() {
  return (
    <>
      <Counter name="Robins" />
      <Counter name="Starlings" />
    </>
  )
}
