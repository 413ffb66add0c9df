import { useRef, useState } from 'react'
import Badge from './Badge'
import { useClickOutside } from './hooks/useClickOutside'
import { useDebounced } from './hooks/useDebounced'
import { useDebouncedCallback } from './hooks/useDebouncedCallback'
import { useInterval } from './hooks/useInterval'
import { useKeyStroke } from './hooks/useKeyStroke'
import { useStored } from './hooks/useStored'
import { useWindowSize } from './hooks/useWindowSize'

export default function App() {
  const menu = useRef(null)
  const [search, setSearch] = useState('')
  const [searched, setSearched] = useState('')
  const [saved, setSaved] = useState(0)
  const [visits, setVisits] = useStored('visits', 0)
  const [isOpen, setIsOpen] = useState(false)

  function toggle() {
    setIsOpen(!isOpen)
  }

  const [ticks, setTicks] = useState(0)

  function inc() {
    setTicks(Math.min(3, ticks + 1))
  }

  const { width } = useWindowSize()
  const { pause, isActive } = useInterval(() => inc(), 1000)
  const save = useDebouncedCallback(() => setSaved(visits), 100)

  const pageTitle = `Visit ${visits}`
  useClickOutside(menu, () => setIsOpen(false))

  useKeyStroke('Escape', () => {
    if (isOpen) setSearch('')
  })

  const debouncedSearch = useDebounced(search, 100)
  const [previousDebouncedSearch, setPreviousDebouncedSearch] =
    useState(debouncedSearch)

  if (!Object.is(debouncedSearch, previousDebouncedSearch)) {
    setPreviousDebouncedSearch(debouncedSearch)
    setSearched(debouncedSearch)
  }

  function visit() {
    setVisits(visits + 1)
    save()
  }

  return (
    <>
      <title>{pageTitle}</title>
      <button onClick={visit}>Visit</button>
      <button onClick={() => toggle()}>Menu</button>
      <button onClick={pause}>Pause</button>
      {isOpen && (
        <div ref={menu}>
          <Badge text={search} onTextChange={setSearch} />
        </div>
      )}
      <p>
        {ticks} {String(isActive)}, saved {saved}, found {searched}, {width}{' '}
        wide
      </p>
    </>
  )
}
