// The driver's pointer is pretend, so `:hover` never matches. What it would reveal is shown by a mark.
const MARK = 'data-tandem-hover'
const HOVER = /(?<!\\):hover/g
/** The element that is pointed at, in `li:hover .delete` and in `:is(:where(.group):hover *)`. */
const SUBJECT = /((?::where\([^()]*\)|\\.|[^\s,>+~()])+):hover/g

export interface Hover {
  /** Takes in the styles that have loaded since the last call. */
  prepare(): void
  reveals(element: Element): boolean
}

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules]
  } catch {
    // A sheet from another origin cannot be read.
    return []
  }
}

export function imitateHover(): Hover {
  const sizes = new WeakMap<CSSStyleSheet, number>()
  const subjects = new Set<string>()

  function rewrite(rule: CSSRule): void {
    if ('cssRules' in rule) [...(rule as CSSGroupingRule).cssRules].forEach(rewrite)
    if (!(rule instanceof CSSStyleRule) || !(rule.style.display || rule.style.visibility)) return
    const { selectorText } = rule
    if (selectorText.includes(MARK) || !selectorText.includes(':hover')) return
    for (const [, subject] of selectorText.matchAll(SUBJECT))
      if (CSS.supports(`selector(${subject})`)) subjects.add(subject!)
    rule.selectorText = selectorText.replace(HOVER, `:is(:hover, [${MARK}])`)
  }

  function mark({ target }: Event): void {
    for (const element of document.querySelectorAll(`[${MARK}]`)) element.removeAttribute(MARK)
    for (let each = target as Element | null; each; each = each.parentElement)
      each.setAttribute(MARK, '')
  }
  window.addEventListener('mouseover', mark, true)

  return {
    prepare() {
      for (const sheet of document.styleSheets) {
        const rules = rulesOf(sheet)
        if (sizes.get(sheet) !== rules.length) rules.forEach(rewrite)
        sizes.set(sheet, rules.length)
      }
    },
    reveals: (element) =>
      subjects.size > 0 && !element.hasAttribute(MARK) && element.matches([...subjects].join()),
  }
}
