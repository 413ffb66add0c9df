import { camelize, capitalize } from './names'

const byLowerCase = (names: string) =>
  new Map(names.split(/\s+/).map((name) => [name.toLowerCase(), name]))

const ATTRIBUTES = byLowerCase(`accessKey allowFullScreen autoCapitalize autoComplete autoCorrect
  autoFocus autoPlay cellPadding cellSpacing charSet colSpan contentEditable controlsList crossOrigin
  dateTime encType enterKeyHint fetchPriority formAction formMethod formNoValidate formTarget
  frameBorder hrefLang inputMode itemProp itemScope itemType marginHeight marginWidth maxLength
  minLength noValidate playsInline popoverTarget popoverTargetAction preserveAspectRatio readOnly
  referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet tabIndex useMap viewBox`)
  .set('class', 'className')
  .set('for', 'htmlFor')

const EVENTS =
  byLowerCase(`abort animationEnd animationIteration animationStart auxClick beforeInput
  beforeToggle blur cancel canPlay canPlayThrough change click close compositionEnd compositionStart
  compositionUpdate contextMenu copy cut drag dragEnd dragEnter dragLeave dragOver dragStart drop
  durationChange emptied ended error focus gotPointerCapture input invalid keyDown keyPress keyUp load
  loadedData loadedMetadata loadStart lostPointerCapture mouseDown mouseEnter mouseLeave mouseMove
  mouseOut mouseOver mouseUp paste pause play playing pointerCancel pointerDown pointerEnter
  pointerLeave pointerMove pointerOut pointerOver pointerUp progress rateChange reset scroll scrollEnd
  seeked seeking select stalled submit suspend timeUpdate toggle touchCancel touchEnd touchMove
  touchStart transitionEnd volumeChange waiting wheel`)
    .set('dblclick', 'doubleClick')
    .set('focusin', 'focus')
    .set('focusout', 'blur')

export function reactAttribute(name: string): string {
  if (/^(data|aria)-/.test(name)) return name
  return ATTRIBUTES.get(name.toLowerCase()) ?? camelize(name.replace(':', '-'))
}

/** Nothing, for an event that React does not know. */
export function reactEvent(name: string): string | undefined {
  const known = EVENTS.get(camelize(name).toLowerCase())
  return known && `on${capitalize(known)}`
}

export const isNumericAttribute = (name: string): boolean =>
  /^(tabIndex|maxLength|minLength|rows|cols|colSpan|rowSpan|size|span|start|high|low|optimum|aria-(level|value(now|min|max)|setsize|posinset|(col|row)(count|index|span)))$/.test(
    name,
  )

/** The spaces at the edges of these do not show. */
export const isBlock = (tag: string): boolean =>
  /^(address|article|aside|blockquote|button|caption|dd|details|dialog|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hr|legend|li|main|menu|nav|ol|optgroup|option|p|section|select|summary|svg|g|text|table|tbody|td|tfoot|th|thead|tr|ul)$/.test(
    tag,
  )

/** These end a line, so the spaces beside them do not show either. */
export const breaksLine = (tag: string): boolean =>
  tag === 'br' || (isBlock(tag) && !/^(button|select|svg)$/.test(tag))

const INTERFACES = byLowerCase(
  'Button Canvas Details Dialog Div Form Input Label Select Span Table TextArea Video Audio IFrame LI',
)
  .set('a', 'Anchor')
  .set('img', 'Image')
  .set('p', 'Paragraph')
  .set('ul', 'UList')
  .set('ol', 'OList')
  .set('pre', 'Pre')
  .set('tr', 'TableRow')
  .set('td', 'TableCell')

export const elementType = (tag: string): string =>
  tag === 'svg'
    ? 'SVGSVGElement'
    : `HTML${/^h[1-6]$/.test(tag) ? 'Heading' : (INTERFACES.get(tag) ?? '')}Element`
