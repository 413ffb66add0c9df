export function Greeting() {
  const greeting = 'Hello'

  return <h1>{greeting}</h1>
}
