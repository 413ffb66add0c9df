import Link from 'next/link'

export function AboutLink() {
  return <Link href="/about">About</Link>
}
