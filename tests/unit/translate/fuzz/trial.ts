// Runs one generated program on both sides, and cuts down one that differs.
import { translate } from '../../../../src-vue/translate'
import { choose, click, key, tick, type, wait } from '../support/gestures'
import { noticeable, record } from '../support/record'
import { filesOf } from './write'

/** A number picks among whatever the page offers by then, so that any list of them can be played. */
const gestureFor = (number) => async (clock) => {
  const moves = [...document.querySelectorAll('button, b, input, select')].flatMap((element) => {
    const label = element.getAttribute('aria-label')
    if (element.matches('select'))
      return [choose(label, element.selectedIndex === element.length - 1 ? 'None' : 'Two')]
    if (element.matches('[type=checkbox]')) return [tick(label)]
    if (label) return [...type(label, 'k'), key(label, 'Enter')]
    const twins = [...document.querySelectorAll('button, b')].filter(
      (other) => other.textContent === element.textContent,
    )
    return [click(element.textContent, twins.indexOf(element))]
  })
  const all = [...moves, wait(25)]
  await all[number % all.length](clock)
}

/** A row that Vue moves loses the focus. React gives it back, and no translation should undo that. */
const withoutRowFocus = (body) => noticeable(body).replace('«focus Row»', '')

async function pagesOf(side, files, program) {
  const errors = []
  const { error } = console
  const onError = (event) => (errors.push(String(event.error)), event.preventDefault())
  console.error = (message) => errors.push(String(message))
  window.addEventListener('error', onError)
  try {
    return {
      pages: await record(
        side,
        files,
        [...program.gestures.map(gestureFor), wait(100)],
        withoutRowFocus,
      ),
      errors,
    }
  } catch (thrown) {
    return { pages: [], errors: [...errors, String(thrown)] }
  } finally {
    console.error = error
    window.removeEventListener('error', onError)
  }
}

/** The verdict is `same`, `flagged` for a manual note, `broken` if the original throws, or `different`. */
export async function trial(program) {
  const files = filesOf(program)
  const { files: output, notes, failed } = await translate(files, { language: 'js' })
  const manual = notes.filter(({ kind }) => kind === 'manual').map(({ message }) => message)
  if (manual.length > 0 && failed.length === 0) return { verdict: 'flagged', manual }
  const vue = await pagesOf('vue', files, program)
  if (vue.errors.length > 0) return { verdict: 'broken', manual: vue.errors }
  const react = await pagesOf('react', output, program)
  const step = vue.pages.findIndex((page, index) => page !== react.pages[index])
  if (step < 0 && react.errors.length === 0) return { verdict: 'same' }
  const code = [files, output].flatMap((all) =>
    Object.entries(all)
      .filter(([path]) => /App|model/.test(path))
      .map(([path, text]) => `-- ${path}\n${text}`),
  )
  return {
    verdict: 'different',
    report: [
      ...code,
      ...manual,
      ...react.errors.slice(0, 1),
      `At step ${step}:`,
      vue.pages[step],
      react.pages[step],
    ].join('\n'),
  }
}

/** Each copy of a value that has one item fewer in one of its lists, or a block in place of its `if`. */
function* smaller(value) {
  if (Array.isArray(value))
    for (const [index, item] of value.entries()) {
      yield value.toSpliced(index, 1)
      if (item.test || item.timer) yield value.toSpliced(index, 1, ...(item.body ?? item.timer))
    }
  if (typeof value === 'object')
    for (const [name, part] of Object.entries(value))
      for (const less of smaller(part))
        yield Array.isArray(value) ? value.with(name, less) : { ...value, [name]: less }
}

export async function shrink(start, isWanted = ({ verdict }) => verdict === 'different') {
  let program = start
  for (let skipped = 0, isStuck = false; !isStuck;) {
    isStuck = true
    for (const [index, next] of [...smaller(program)].entries()) {
      // An action may call only those before it.
      const callsFrom = (part, limit) =>
        [...JSON.stringify(part).matchAll(/@act(\d)/g)].some(([, number]) => number >= limit)
      const callsMissing = callsFrom(next, next.actions.length) || next.actions.some(callsFrom)
      if (index < skipped || callsMissing || !isWanted(await trial(next))) continue
      ;[program, skipped, isStuck] = [next, index, false]
      break
    }
  }
  return program
}
