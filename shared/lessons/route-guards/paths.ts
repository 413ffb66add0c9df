/** Anyone can write a query, so follow only a path on this site. */
export function ownPath(path: unknown) {
  const isOwn = typeof path === 'string' && /^\/\w/.test(path)
  return isOwn ? path : '/'
}
