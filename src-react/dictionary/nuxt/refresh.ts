'use server'

import { revalidatePath } from 'next/cache'
import { save } from '../parts/api'

export async function rename() {
  await save('Ada')
  revalidatePath('/profile')
}
