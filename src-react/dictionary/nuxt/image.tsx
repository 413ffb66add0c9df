import Image from 'next/image'

export function Avatar() {
  return <Image src="/ada.png" width={80} height={80} alt="Ada" />
}
