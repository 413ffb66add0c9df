import { useEffect, useRef, useState } from 'react'

interface Props {
  album: string
}

export default function Gallery({ album }: Props) {
  const [photo, setPhoto] = useState(1)

  const [previousAlbum, setPreviousAlbum] = useState(album)

  if (album !== previousAlbum) {
    setPreviousAlbum(album)
    setPhoto(1)
  }

  const previousAlbum2 = useRef(album)

  useEffect(() => {
    if (album === previousAlbum2.current) return
    previousAlbum2.current = album
    document.title = album
  }, [album])

  return (
    <>
      <button onClick={() => setPhoto(photo + 1)}>Next</button>
      <p>
        {album} {photo}
      </p>
    </>
  )
}
