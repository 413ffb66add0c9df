// Next is not installed. This is as much of it as the snippets use.

declare module 'next' {
  export interface Metadata {
    title?: string
    description?: string
  }
}

declare module 'next/cache' {
  export function revalidatePath(path: string): void
}

declare module 'next/dynamic' {
  import type { ComponentType } from 'react'

  export default function dynamic<Props>(
    load: () => Promise<{ default: ComponentType<Props> }>,
    options?: { ssr?: boolean },
  ): ComponentType<Props>
}

declare module 'next/headers' {
  export function cookies(): Promise<{
    get(name: string): { value: string } | undefined
  }>
}

declare module 'next/image' {
  import type { ReactNode } from 'react'

  export default function Image(props: {
    src: string
    alt: string
    width: number
    height: number
  }): ReactNode
}

declare module 'next/link' {
  import type { ComponentProps, ReactNode } from 'react'

  export default function Link(
    props: ComponentProps<'a'> & { href: string },
  ): ReactNode
}

declare module 'next/navigation' {
  export function notFound(): never
  export function redirect(path: string): never
}

declare module 'next/server' {
  export class NextResponse extends Response {}
}
