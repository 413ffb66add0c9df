import { save } from '../parts/api'

// app/api/notes/route.ts
export async function POST(request: Request) {
  await save(await request.json())
  return Response.json({ ok: true })
}
