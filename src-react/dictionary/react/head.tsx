export function Author() {
  return <meta name="author" content="Ada" />
}
