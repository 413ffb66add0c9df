export default function Playlist({ songs }: { songs: string[] }) {
  return <p>{songs.join(', ')}</p>
}
