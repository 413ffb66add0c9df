import { redirect } from 'next/navigation'
import { isSignedIn } from '../parts/api'
import { Profile } from '../parts/components'

export default function Page() {
  if (!isSignedIn()) redirect('/login')

  return <Profile />
}
