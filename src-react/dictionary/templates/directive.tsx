function select(input: HTMLInputElement | null) {
  input?.select()
}

export function Title() {
  return <input ref={select} defaultValue="Untitled" />
}
