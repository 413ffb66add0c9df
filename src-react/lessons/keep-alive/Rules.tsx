export default function Rules() {
  return (
    <p className="card">Use every letter once to make a new word.</p>
  )
}
