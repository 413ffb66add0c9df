import { useDispatch, useSelector } from 'react-redux'
import { selectMatches, selectQuery, selectUsers } from './selectors'
import { queryChanged, userChosen } from './store'

export default function UserSearch() {
  const users = useSelector(selectUsers)
  const query = useSelector(selectQuery)
  const matches = useSelector(selectMatches)
  const dispatch = useDispatch()

  return (
    <>
      <label>
        Search
        <input
          value={query}
          onChange={(e) => dispatch(queryChanged(e.target.value))}
        />
      </label>
      <p className="muted">
        {matches.length} of {users.length} match
      </p>
      <div className="row">
        {matches.slice(0, 6).map((user) => (
          <button
            key={user.id}
            onClick={() => dispatch(userChosen(user.id))}
          >
            {user.name}
          </button>
        ))}
      </div>
    </>
  )
}
