/** Runs in the page. It knows TodoMVC's markup, and works on the first app that it finds. */
export function installDriver() {
  const $ = (selector) => document.querySelector(selector)
  const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
  const look = () =>
    [...document.querySelectorAll('.todo-list')]
      .map((list) => [
        list.childElementCount,
        list.style.height,
        list.firstElementChild?.className,
        list.lastElementChild?.textContent,
        list.children[2]?.textContent,
      ])
      .join() + $('.todo-count')?.textContent

  function type(field, value) {
    Reflect.set(HTMLInputElement.prototype, 'value', value, field)
    field.dispatchEvent(new Event('input', { bubbles: true }))
  }

  function pressEnter(field) {
    const key = { key: 'Enter', keyCode: 13, bubbles: true, cancelable: true }
    if (field.dispatchEvent(new KeyboardEvent('keydown', key))) field.form?.requestSubmit()
    field.dispatchEvent(new Event('change', { bubbles: true }))
    field.dispatchEvent(new KeyboardEvent('keyup', key))
  }

  const nextTask = () =>
    new Promise((done) => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = done
      port2.postMessage(0)
    })

  /** From the event to finished layout. It throws if the page never changes, so nothing counts as fast for doing nothing. */
  async function time(act) {
    const before = look()
    const start = performance.now()
    act()
    for (let turn = 0; turn < 10; turn++) await null
    while (look() === before) {
      if (performance.now() - start > 30_000) throw new Error('The operation changed nothing.')
      await nextTask()
    }
    document.body.getBoundingClientRect()
    return performance.now() - start
  }

  let added = 0
  const link = (hash) =>
    [...document.querySelectorAll('.filters a')].find((a) => a.hash.endsWith(hash))
  const toTop = () => $('.todo-list').parentElement.scrollTo(0, 0)

  /** `restore` puts the view back, so that every round measures the same thing. */
  const operations = {
    add: {
      prepare: () => type($('.new-todo'), `Added ${added++}`),
      act: () => pressEnter($('.new-todo')),
    },
    delete: { prepare: toTop, act: () => $('.destroy').click() },
    toggle: { act: () => $('.toggle').click() },
    filter: { act: () => link('active').click(), restore: () => $('.filters a').click() },
    search: {
      needs: '.search',
      act: () => type($('.search'), 'test'),
      restore: () => type($('.search'), ''),
    },
    'toggle all': { act: () => $('.toggle-all').click() },
  }

  window.driver = {
    async measure(name) {
      const { needs, prepare, act, restore } = operations[name]
      if (needs && !$(needs)) return null
      prepare?.()
      await nextFrame()
      const ms = await time(act)
      await nextFrame()
      if (restore) await time(restore)
      return ms
    },

    /** The longest timer callback that a toggle leads to and that writes to storage. */
    async measureSaving() {
      const [realTimeout, setItem] = [window.setTimeout, Storage.prototype.setItem]
      let [hasWritten, ms] = [false, null]
      Storage.prototype.setItem = function (...args) {
        hasWritten = true
        setItem.apply(this, args)
      }
      await new Promise((done) => realTimeout(done, 150))
      window.setTimeout = (callback, delay) =>
        realTimeout(() => {
          hasWritten = false
          const start = performance.now()
          callback()
          if (hasWritten) ms = performance.now() - start
        }, delay)
      $('.toggle').click()
      await new Promise((done) => realTimeout(done, 250))
      window.setTimeout = realTimeout
      Storage.prototype.setItem = setItem
      return ms
    },

    /** For an app that cannot be seeded through storage. */
    async fill(tasks) {
      // Laying out a growing list after each task would take most of the time.
      const hide = document.head.appendChild(document.createElement('style'))
      hide.textContent = '.todo-list { display: none !important }'
      for (const { title } of tasks) {
        type($('.new-todo'), title)
        await nextTask()
        pressEnter($('.new-todo'))
      }
      await nextFrame()
      document
        .querySelectorAll('.toggle')
        .forEach((box, index) => tasks[index].completed && box.click())
      hide.remove()
    },

    /** Adds, toggles and deletes in turn, which keeps the list's length. */
    async churn(count) {
      for (let done = 0; done < count; done++) {
        const { prepare, act } =
          operations[['add', 'toggle', 'delete'][(window.churned = (window.churned ?? -1) + 1) % 3]]
        prepare?.()
        await nextTask()
        window.dispatchEvent(new PointerEvent('pointerdown'))
        act()
        await (done % 20 === 0 ? nextFrame() : nextTask())
      }
    },
  }
}
