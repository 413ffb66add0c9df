export default function Screen() {
  return <p className="badge">The screen is this way ↑</p>
}
