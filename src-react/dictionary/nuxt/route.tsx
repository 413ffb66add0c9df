// app/users/[id]/page.tsx
interface Props {
  params: Promise<{ id: string }>
}

export default async function Page({ params }: Props) {
  const { id } = await params

  return <h1>User {id}</h1>
}
