/**
 * Returns a function that sets a program's CSS. A class that it styles in scope loses the frame's
 * own rules for that name: React's copy is renamed by its CSS Module, and so never has them.
 */
export function createStyler(): (css: string) => void {
  const frameStyle = document.querySelector('style')!
  const frameCss = frameStyle.textContent
  const style = document.head.appendChild(document.createElement('style'))

  return (css) => {
    if (style.textContent === css) return
    style.textContent = css
    const selectors = css.split(/[{}]/).filter((part) => part.includes('[data-v-'))
    const scoped = new Set(selectors.join().match(/\.[a-z][\w-]*/g))
    frameStyle.textContent = frameCss.replace(/\.[a-z][\w-]*/g, (name) =>
      scoped.has(name) ? `${name}-unused` : name,
    )
  }
}
