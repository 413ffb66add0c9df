export async function sendFeedback(name: string, message: string) {
  const response = await fetch('/api/feedback', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ name, message }),
  })
  if (!response.ok) throw new Error(`Status ${response.status}`)
}
