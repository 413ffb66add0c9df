import { useEffect, useRef } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import {
  clearTags,
  load,
  selectName,
  selectSettingsState,
  selectSize,
  selectTags,
  settingsPatched,
  settingsReset,
  tagRemoved,
  tagsChanged,
} from './settings'
import { store } from './store'

const large = { name: 'Large', size: 9 }

function AppContent() {
  const dispatch = useDispatch()
  const name = useSelector(selectName)
  const settingsState = useSelector(selectSettingsState)
  const tags = useSelector(selectTags)
  const size = useSelector(selectSize)

  const previousSettingsState = useRef(settingsState)

  useEffect(() => {
    if (settingsState === previousSettingsState.current) return
    previousSettingsState.current = settingsState
    localStorage.setItem('settings', JSON.stringify(settingsState))
  }, [settingsState])

  function addTag() {
    dispatch(tagsChanged([...tags, { text: `Tag ${size}` }]))
  }

  return (
    <>
      <button onClick={() => dispatch(load())}>Load</button>
      <button onClick={() => dispatch(settingsPatched(large))}>Large</button>
      <button
        onClick={() => dispatch(settingsPatched({ name: 'Small', size: 0 }))}
      >
        Small
      </button>
      <button onClick={addTag}>Add</button>
      <button onClick={() => dispatch(clearTags())}>Clear</button>
      <button onClick={() => dispatch(settingsReset())}>Reset</button>
      {tags.map((tag) => (
        <button key={tag.text} onClick={() => dispatch(tagRemoved(tag))}>
          {tag.text}
        </button>
      ))}
      <p>
        {name} {size}
      </p>
    </>
  )
}

export default function App() {
  return (
    <Provider store={store}>
      <AppContent />
    </Provider>
  )
}
