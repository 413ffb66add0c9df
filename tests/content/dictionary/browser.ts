// The parts of a browser that jsdom lacks, for a test to work by hand.
import { vi } from 'vitest'
import { noting } from './api'

function stubObserver(name) {
  const observers = new Set()
  class Observer {
    constructor(callback) {
      this.tell = (entry) => callback([{ ...entry, target: this.target }], this)
    }
    observe(target) {
      this.target = target
      observers.add(this)
    }
    disconnect() {
      observers.delete(this)
    }
  }
  vi.stubGlobal(name, Observer)
  return (entry) => observers.forEach((observer) => observer.tell(entry))
}

export function stubBrowser() {
  const query = Object.assign(new EventTarget(), { matches: false })
  vi.stubGlobal('matchMedia', () => query)
  vi.stubGlobal('scrollTo', noting('scrollTo'))
  Element.prototype.scrollTo = noting('scrollTo')
  navigator.clipboard = { writeText: noting('copy', async () => {}) }
  document.execCommand = () => noting('copy')(document.querySelector('textarea').value)

  return {
    resize: stubObserver('ResizeObserver'),
    intersect: stubObserver('IntersectionObserver'),
    matchMedia() {
      query.matches = true
      query.dispatchEvent(Object.assign(new Event('change'), { matches: true }))
    },
  }
}
