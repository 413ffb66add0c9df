const OUTLINE = { outline: '3px solid #e5484d', outlineOffset: '3px' }

/** Readies the page for a screenshot: it rings these elements, and blots out what holds a secret. */
export function pose(elements: (Element | undefined)[], secrets: string[]): void {
  for (const element of document.body.querySelectorAll<HTMLElement>('*')) {
    const texts = [...element.childNodes].map((node) => (node instanceof Text ? node.data : ''))
    const shown = texts.join('') + ('value' in element ? String(element.value) : '')
    if (secrets.some((secret) => shown.includes(secret)))
      element.style.setProperty('-webkit-text-security', 'disc', 'important')
  }

  const ringed = elements.filter((element) => element && element !== document.body)
  for (const element of ringed) element!.animate([OUTLINE, OUTLINE], { fill: 'forwards' })
  const { top = 0, bottom = 0 } = ringed[0]?.getBoundingClientRect() ?? {}
  if (top < 0 || bottom > innerHeight)
    ringed[0]!.scrollIntoView({ block: 'center', behavior: 'instant' })
}
