interface Props {
  onSent?: () => void
}

export default function Sender({ onSent }: Props) {
  async function send() {
    await fetch('/mail', { method: 'POST', body: '{}' })
    onSent?.()
  }

  return <button onClick={send}>Send</button>
}
