import { Link, useNavigate, useSearchParams } from 'react-router'

export default function Shelf() {
  const navigate = useNavigate()
  const [searchParams] = useSearchParams()
  const query = Object.fromEntries(searchParams)

  return (
    <>
      <button onClick={() => navigate({ search: '?sort=title' })}>Sort</button>
      <Link to="/books/7">Emma</Link>
      <p>By {query.sort ?? 'date'}</p>
    </>
  )
}
