'use server'

import { revalidatePath } from 'next/cache'
import { isSignedIn, save } from '../parts/api'

export async function rename() {
  if (!isSignedIn()) throw new Error('Not signed in')
  await save('Ada')
  revalidatePath('/profile')
}
