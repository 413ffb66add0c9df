import type { Program } from '../program'

/** A browser's own look, and the colour in which a difference is outlined. */
const PLAIN = ':root { --warning: #855400 }'

/**
 * Returns a function that sets a program's CSS. A class that it styles in scope loses the frame's
 * own rules for that name: React's copy is renamed by its CSS Module, and so never has them.
 */
export function createStyler(): (program: Program) => void {
  const frameStyle = document.querySelector('style')!
  const frameCss = frameStyle.textContent
  const style = document.head.appendChild(document.createElement('style'))

  return ({ css, isWhole }) => {
    if (isWhole) frameStyle.textContent = PLAIN
    if (style.textContent === css) return
    style.textContent = css
    if (isWhole) return
    const selectors = css.split(/[{}]/).filter((part) => part.includes('[data-v-'))
    const scoped = new Set(selectors.join().match(/\.[a-z][\w-]*/g))
    frameStyle.textContent = frameCss.replace(/\.[a-z][\w-]*/g, (name) =>
      scoped.has(name) ? `${name}-unused` : name,
    )
  }
}
