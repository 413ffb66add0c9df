export function Message({ onSend }: { onSend: () => void }) {
  return (
    <textarea
      onKeyDown={(event) => {
        if (event.ctrlKey && event.key === 'Enter') onSend()
      }}
    />
  )
}
