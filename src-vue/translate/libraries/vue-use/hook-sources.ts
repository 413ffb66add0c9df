// The hooks that are written into the user's project, each as the dictionary's entry has it.

export const HOOK_SOURCES = {
  useElement: `
// A ref announces nothing, but React reads it again after each render.
const subscribe = () => () => {}

/** The element that a ref holds, as a value that an effect can depend on. */
export function useElement<T extends EventTarget>(target: T | RefObject<T | null>) {
  return useSyncExternalStore(subscribe, () => ('addEventListener' in target ? target : target.current))
}`,
  useEventListener: `
export function useEventListener<E extends Event>(
  target: EventTarget | RefObject<EventTarget | null>,
  type: string,
  listener: (event: E) => unknown,
  { capture, passive }: AddEventListenerOptions = {},
) {
  const element = useElement(target)
  const onEvent = useEffectEvent(listener)

  useEffect(() => {
    const listen = (event: Event) => onEvent(event as E)
    element?.addEventListener(type, listen, { capture, passive })
    return () => element?.removeEventListener(type, listen, { capture })
  }, [element, type, capture, passive])
}`,
  useKeyStroke: `
export function useKeyStroke(keys: string | string[], onStroke: (event: KeyboardEvent) => unknown, type = 'keydown') {
  useEventListener(window, type, (event: KeyboardEvent) => {
    if ([keys].flat().includes(event.key)) onStroke(event)
  })
}`,
  useClickOutside: `
export function useClickOutside(
  ref: RefObject<Element | null>,
  onOutside: (event: MouseEvent) => unknown,
  { ignore = [] }: { ignore?: (string | RefObject<Element | null>)[] } = {},
) {
  function onClick(event: MouseEvent) {
    const inside = [ref, ...ignore].flatMap((item) => (typeof item === 'string' ? [...document.querySelectorAll(item)] : (item.current ?? [])))
    if (!ref.current || inside.some((element) => event.composedPath().includes(element))) return
    // The handler of what was clicked runs next, and must see this change.
    flushSync(() => onOutside(event))
  }
  useEventListener(window, 'click', onClick, { capture: true })
}`,
  useMediaQuery: `
export function useMediaQuery(query: string) {
  const subscribe = useCallback((notify: () => void) => {
    const list = matchMedia(query)
    list.addEventListener('change', notify)
    return () => list.removeEventListener('change', notify)
  }, [query])
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches)
}`,
  useWindowSize: `
function subscribe(notify: () => void) {
  window.addEventListener('resize', notify)
  return () => window.removeEventListener('resize', notify)
}

export function useWindowSize() {
  const width = useSyncExternalStore(subscribe, () => window.innerWidth)
  const height = useSyncExternalStore(subscribe, () => window.innerHeight)
  return { width, height }
}`,
  useWindowScroll: `
function subscribe(notify: () => void) {
  window.addEventListener('scroll', notify)
  return () => window.removeEventListener('scroll', notify)
}

export function useWindowScroll() {
  const x = useSyncExternalStore(subscribe, () => window.scrollX)
  const y = useSyncExternalStore(subscribe, () => window.scrollY)
  return { x, y }
}`,
  useOnline: `
function subscribe(notify: () => void) {
  window.addEventListener('online', notify)
  window.addEventListener('offline', notify)
  return () => {
    window.removeEventListener('online', notify)
    window.removeEventListener('offline', notify)
  }
}

export function useOnline() {
  return useSyncExternalStore(subscribe, () => navigator.onLine)
}`,
  useDocumentVisibility: `
function subscribe(notify: () => void) {
  document.addEventListener('visibilitychange', notify)
  return () => document.removeEventListener('visibilitychange', notify)
}

export function useDocumentVisibility() {
  return useSyncExternalStore(subscribe, () => document.visibilityState)
}`,
  useMouse: `
export function useMouse() {
  const [position, setPosition] = useState({ x: 0, y: 0 })
  useEventListener(window, 'mousemove', (event: MouseEvent) => setPosition({ x: event.pageX, y: event.pageY }))
  return position
}`,
  useElementHover: `
export function useElementHover(ref: RefObject<Element | null>) {
  const [isHovered, setIsHovered] = useState(false)
  useEventListener(ref, 'mouseenter', () => setIsHovered(true))
  useEventListener(ref, 'mouseleave', () => setIsHovered(false))
  return isHovered
}`,
  useFocus: `
export function useFocus(ref: RefObject<HTMLElement | null>) {
  const [focused, setFocused] = useState(false)
  useEventListener(ref, 'focus', () => setFocused(true))
  useEventListener(ref, 'blur', () => setFocused(false))
  return { focused }
}`,
  useScroll: `
export function useScroll(ref: RefObject<Element | null>) {
  const [position, setPosition] = useState({ x: 0, y: 0 })
  useEventListener(ref, 'scroll', (event) => {
    const { scrollLeft, scrollTop } = event.target as Element
    setPosition({ x: scrollLeft, y: scrollTop })
  })
  return position
}`,
  useElementBounding: `
export function useElementBounding(ref: RefObject<Element | null>) {
  const [box, setBox] = useState(() => new DOMRect())
  function measure() {
    if (ref.current) setBox(ref.current.getBoundingClientRect())
  }
  useResizeObserver(ref, measure)
  useEventListener(window, 'scroll', measure, { capture: true })
  useEventListener(window, 'resize', measure)
  return box
}`,
  useResizeObserver: `
export function useResizeObserver(ref: RefObject<Element | null>, callback: (entries: ResizeObserverEntry[]) => unknown) {
  const element = useElement(ref)
  const onResize = useEffectEvent(callback)

  useEffect(() => {
    if (!element) return
    const observer = new ResizeObserver((entries) => onResize(entries))
    observer.observe(element)
    return () => observer.disconnect()
  }, [element])
}`,
  useElementSize: `
export function useElementSize(ref: RefObject<Element | null>) {
  const [size, setSize] = useState({ width: 0, height: 0 })
  useResizeObserver(ref, (entries) => {
    const { width, height } = entries[0]!.contentRect
    setSize({ width, height })
  })
  return size
}`,
  useIntersectionObserver: `
export function useIntersectionObserver(
  ref: RefObject<Element | null>,
  callback: (entries: IntersectionObserverEntry[]) => unknown,
  { rootMargin, threshold }: { rootMargin?: string; threshold?: number } = {},
) {
  const element = useElement(ref)
  const onChange = useEffectEvent(callback)

  useEffect(() => {
    if (!element) return
    const observer = new IntersectionObserver((entries) => onChange(entries), { rootMargin, threshold })
    observer.observe(element)
    return () => observer.disconnect()
  }, [element, rootMargin, threshold])
}`,
  useElementVisibility: `
export function useElementVisibility(ref: RefObject<Element | null>) {
  const [isVisible, setIsVisible] = useState(false)
  useIntersectionObserver(ref, (entries) => setIsVisible(entries.at(-1)!.isIntersecting))
  return isVisible
}`,
  useDebounced: `
export function useDebounced<T>(value: T, ms = 200) {
  const [settled, setSettled] = useState(value)

  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), ms)
    return () => clearTimeout(timer)
  }, [value, ms])
  return settled
}`,
  useDebouncedCallback: `
export function useDebouncedCallback<Args extends unknown[]>(callback: (...args: Args) => unknown, ms = 200) {
  const timer = useRef<number>(undefined)
  const latest = useRef(callback)
  useEffect(() => {
    latest.current = callback
  })

  return useCallback((...args: Args) => {
    clearTimeout(timer.current)
    timer.current = window.setTimeout(() => latest.current(...args), ms)
  }, [ms])
}`,
  useThrottledCallback: `
export function useThrottledCallback<Args extends unknown[]>(callback: (...args: Args) => unknown, ms = 200) {
  const lastCall = useRef(0)
  const latest = useRef(callback)
  useEffect(() => {
    latest.current = callback
  })

  return useCallback((...args: Args) => {
    if (Date.now() - lastCall.current < ms) return
    lastCall.current = Date.now()
    latest.current(...args)
  }, [ms])
}`,
  useInterval: `
export function useInterval(callback: () => unknown, ms = 1000, { immediate = true } = {}) {
  const [isActive, setIsActive] = useState(immediate)
  const onTick = useEffectEvent(callback)

  useEffect(() => {
    if (!isActive) return
    const timer = setInterval(() => onTick(), ms)
    return () => clearInterval(timer)
  }, [isActive, ms])

  const pause = useCallback(() => setIsActive(false), [])
  const resume = useCallback(() => setIsActive(true), [])
  return { isActive, pause, resume }
}`,
  useTimeout: `
export function useTimeout(callback: () => unknown, ms: number, { immediate = true } = {}) {
  // Each start is a new object, so that it restarts the timer.
  const [run, setRun] = useState<object | null>(immediate ? {} : null)
  const onTime = useEffectEvent(() => {
    setRun(null)
    callback()
  })

  useEffect(() => {
    if (!run) return
    const timer = setTimeout(() => onTime(), ms)
    return () => clearTimeout(timer)
  }, [run, ms])

  const start = useCallback(() => setRun({}), [])
  const stop = useCallback(() => setRun(null), [])
  return { isPending: run !== null, start, stop }
}`,
  useNow: `
export function useNow({ interval = 16 } = {}) {
  const [now, setNow] = useState(() => new Date())
  useInterval(() => setNow(new Date()), interval)
  return now
}`,
  useClipboard: `
/** The old way, for a page that is not allowed the clipboard. */
function copyBySelection(value: string) {
  const field = document.body.appendChild(document.createElement('textarea'))
  field.value = value
  field.select()
  document.execCommand('copy')
  field.remove()
}

export function useClipboard({ source = '', copiedDuring = 1500 } = {}) {
  const [text, setText] = useState('')
  const { isPending: copied, start } = useTimeout(() => {}, copiedDuring, { immediate: false })

  async function copy(value = source) {
    await navigator.clipboard.writeText(value).catch(() => copyBySelection(value))
    setText(value)
    start()
  }
  return { copy, copied, text, isSupported: 'clipboard' in navigator }
}`,
  useStored: `
function subscribe(notify: () => void) {
  window.addEventListener('storage', notify)
  return () => window.removeEventListener('storage', notify)
}

/** A value in storage, shared by every component and tab. Text is kept as it is, and the rest as JSON. */
export function useStored<T>(key: string, initial: T, storage = localStorage) {
  const isText = typeof initial === 'string' || initial === null
  const write = (value: T) => (isText ? String(value) : JSON.stringify(value))
  const first = initial === null ? null : write(initial)
  const text = useSyncExternalStore(subscribe, () => storage.getItem(key)) ?? first
  const value = useMemo(() => (isText || text === null ? text : JSON.parse(text)) as T, [isText, text])

  useEffect(() => {
    if (first !== null && storage.getItem(key) === null) storage.setItem(key, first)
  }, [storage, key, first])

  const setValue = useCallback((next: T) => {
    if (next === null || next === undefined) storage.removeItem(key)
    else storage.setItem(key, isText ? String(next) : JSON.stringify(next))
    // The browser tells only the other tabs.
    window.dispatchEvent(new StorageEvent('storage', { key }))
  }, [storage, key, isText])
  return [value, setValue] as const
}`,
  useDark: `
export function useDark() {
  const prefersDark = useMediaQuery('(prefers-color-scheme: dark)')
  const [mode, setMode] = useStored<string>('vueuse-color-scheme', 'auto')
  const isDark = mode === 'auto' ? prefersDark : mode === 'dark'

  useLayoutEffect(() => {
    document.documentElement.classList.toggle('dark', isDark)
  }, [isDark])

  const setIsDark = useCallback((next: boolean) => setMode(next === prefersDark ? 'auto' : next ? 'dark' : 'light'), [prefersDark, setMode])
  return [isDark, setIsDark] as const
}`,
}

export type HookName = keyof typeof HOOK_SOURCES
