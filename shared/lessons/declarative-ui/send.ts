export const NOT_SENT = 'Not sent. Try again.'

export async function sendFeedback(text: string): Promise<void> {
  const response = await fetch('/api/feedback', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ text }),
  })
  if (!response.ok) throw new Error(`Status ${response.status}`)
}
