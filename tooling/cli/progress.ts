const QUIET_MS = 1500

/** Shows how far a long job is: in place on a terminal, and else as a line now and then. */
export function progressOn(stream: NodeJS.WriteStream): (done: number, total: number) => void {
  let next = performance.now() + QUIET_MS
  let isShown = false
  return (done, total) => {
    if (done === total && isShown && stream.isTTY) stream.write('\r\x1b[K')
    if (done === total || performance.now() < next) return
    next = performance.now() + (stream.isTTY ? 100 : QUIET_MS * 2)
    isShown = true
    const text = `Translating: ${done} of ${total} files`
    stream.write(stream.isTTY ? `\r${text}` : `${text}\n`)
  }
}
