export default function Home() {
  return <p className="card">Sign in to visit a planet.</p>
}
