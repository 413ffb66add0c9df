import { NextResponse } from 'next/server'
import { isSignedIn } from '../parts/api'

export function proxy(request: Request) {
  if (!isSignedIn())
    return NextResponse.redirect(new URL('/login', request.url))
}

export const config = { matcher: '/account/:path*' }
