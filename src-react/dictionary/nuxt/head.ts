import type { Metadata } from 'next'

export const metadata: Metadata = {
  title: 'About',
  description: 'Who we are',
}
