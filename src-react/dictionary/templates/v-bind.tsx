interface Props {
  url: string
  size: { width: number }
}

export function Photo({ url, size }: Props) {
  return <img src={url} {...size} alt="" />
}
